import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { beforeAll, describe, expect, test } from 'vitest';
import { newPage, open, serve } from '../browser.ts';
import { buildGallery, galleryPages, tour, withSheets } from '../gallery.ts';
import { boxStyles, expectPlaced, photograph, unreadableTexts } from '../look.ts';
import { run } from '../shell.ts';

let app: string;
beforeAll(async () => {
  app = await buildGallery();
});

/** The system is dark, and none of these apps has asked for that. */
async function show(name: string, sheets: string[], headers?: Record<string, string>, prepare?: () => void) {
  const page = await newPage({ colorScheme: 'dark', reducedMotion: 'reduce', viewport: { width: 1000, height: 1000 } });
  if (prepare) await page.addInitScript(prepare);
  return open((await serve(app, 'dist', headers)) + withSheets(...sheets) + `&${name}`, page);
}

async function lookOf(page: Page, pictureName: string) {
  const look = { page: await boxStyles(page.getByRole('main')) };
  await tour(page, async layer => {
    await expectPlaced(layer);
    await photograph(page, `${pictureName}-${layer.name}`);
    expect.soft(await unreadableTexts(layer.surface)).toEqual([]);
    look[layer.name] = await boxStyles(layer.surface);
  });
  expect.soft(await unreadableTexts(page.getByRole('main'))).toEqual([]);
  return look;
}

describe.for(galleryPages)('the whole look of the %s page', pageName => {
  let alone;

  test.for([
    ['Tailwind', ['tailwind', 'ui']],
    ['Bootstrap', ['bootstrap', 'ui-unlayered']],
  ] as const)('is placed, readable and as it is alone, under %s', async ([name, sheets]) => {
    alone ??= await lookOf(await show(pageName, ['ui']), 'alone');

    const look = await lookOf(await show(pageName, [...sheets]), name.toLowerCase());

    for (const part in alone) {
      const lost = alone[part].filter(style => !look[part].includes(style));
      expect.soft([...new Set(lost)], `lost in the ${part}`).toEqual([]);
    }
  });
});

describe('the theme', () => {
  test.for([
    ['Tailwind', ['tailwind', 'ui'], 'rounded-none', 'borderRadius', '0px'],
    ['Bootstrap', ['bootstrap', 'ui-unlayered'], 'btn btn-primary', 'backgroundColor', 'rgb(11, 94, 215)'],
  ] as const)("gives way to %s's classes, under the pointer too", async ([, sheets, classes, property, value]) => {
    const button = (await show('first', [...sheets])).getByRole('button', { name: 'History' });

    await button.evaluate((element, names) => element.setAttribute('class', names), classes);
    await button.hover();

    await expect.poll(() => button.evaluate((element, name) => getComputedStyle(element)[name], property)).toBe(value);
  });
});

test.for([
  ['reset', 'ui'],
  ['ui', 'reset'],
  ['ui-unlayered', 'reset'],
  ['ui', 'tailwind-as-it-comes'],
  ['ui', 'bootstrap'],
])('every layer is placed, and hidden when closed, with %s.css before %s.css', async sheets => {
  const page = await show('first', sheets);

  expect(await page.getByText('Your cards and invoices.').isVisible()).toBe(false);
  expect(await page.getByText('Free for a month.').isVisible()).toBe(false);
  await tour(page, expectPlaced);
  await tour(await show('widgets', sheets), expectPlaced);
});

describe('on a dark system', () => {
  test.for([
    ['bootstrap', 'tokens', 'components'],
    ['light-only', 'ui'],
    ['light-only', 'components'],
  ])('a light-only app is readable with %s.css and %s.css', async sheets => {
    for (const name of galleryPages) await lookOf(await show(name, sheets), sheets.join('-'));
  });

  test.for([
    [
      'a meta element',
      () => document.head.insertAdjacentHTML('beforeend', '<meta name=color-scheme content="light dark">'),
    ],
    ['data-a11y-theme', () => document.documentElement.setAttribute('data-a11y-theme', 'system')],
  ] as const)('an app that opts in with %s follows the system', async ([, optIn]) => {
    const page = await show('first', ['ui']);
    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    expect(await background()).toBe('rgb(255, 255, 255)');

    await page.evaluate(optIn);
    expect(await background()).toBe('rgb(17, 18, 23)');
    expect(await unreadableTexts(page.getByRole('main'))).toEqual([]);

    await page.emulateMedia({ colorScheme: 'light' });
    expect(await background()).toBe('rgb(255, 255, 255)');
  });
});

describe("under default-src 'self' with Trusted Types", () => {
  const headers = { 'Content-Security-Policy': "default-src 'self'; require-trusted-types-for 'script'" };

  /** Aurelia parses templates through `innerHTML`. No other code is let through. */
  function trustAureliaAlone() {
    window.trustedTypes.createPolicy('default', {
      createHTML(html) {
        const [, , caller] = new Error().stack.split('\n');
        if (!caller.includes('/assets/aurelia-')) return null;
        window.trustedTemplates = (window.trustedTemplates ?? 0) + 1;
        return html;
      },
    });
  }

  // Chromium reports what it blocks as an error in the console, which fails the test.
  test.for(galleryPages)('nothing is blocked on the %s page', async name => {
    const page = await show(name, ['ui'], headers, trustAureliaAlone);

    await tour(page, expectPlaced);

    expect(await page.evaluate(() => window.trustedTemplates), 'the policy is in force').toBeGreaterThan(0);
  });
});

test("a server's markup has its names, roles and states, and the browser's app takes over from it", async () => {
  const html = await run(app, 'node', 'server.js');
  writeFileSync(join(app, 'dist/rendered.html'), html);
  const url = `${await serve(app)}rendered.html${withSheets('ui')}`;

  const still = await open(url, await newPage({ javaScriptEnabled: false }));
  const expected = [
    still.getByRole('link', { name: 'Skip to' }),
    still.getByRole('tablist', { name: 'Sections' }).getByRole('tab', { name: 'Profile', selected: true }),
    still.getByRole('tabpanel', { name: 'Profile' }),
    still.getByRole('heading', { level: 2 }).getByRole('button', { name: 'Shipping', expanded: true }),
    still.getByRole('button', { name: 'Returns', expanded: false }),
    still.getByRole('button', { name: 'Actions', expanded: false }),
    still.getByRole('button', { name: 'Filters', expanded: false }),
    still.getByRole('textbox', { name: 'Email' }),
    still.getByRole('combobox', { name: 'City', expanded: false }),
    still.getByRole('group', { name: 'Plan' }),
    still.getByRole('progressbar', { name: 'Upload' }),
  ];
  for (const locator of expected) expect.soft(await locator.count(), String(locator)).toBe(1);
  for (const text of ['Your cards and invoices.', 'Free for a month.', 'Only open orders', 'Watch']) {
    expect.soft(await still.getByText(text).isVisible(), text).toBe(false);
  }

  const live = await open(url);
  await live.waitForFunction(() => '$aurelia' in document.querySelector('my-app'));
  await tour(live, expectPlaced);
});
