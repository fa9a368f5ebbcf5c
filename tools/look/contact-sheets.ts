import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, type Page } from 'playwright';
import { preview } from 'vite';
import { ensureChromium, offlineFlags } from '../browsers/chromium.ts';
import { root } from '../workspace/index.ts';

const usage = `Usage: pnpm look [story file…] [--only <regexp of story ids>] [--globals styles:components] [--forced-colors] [--out <folder>]
Builds those story files, or all, and draws each story in light, in dark and at 320 px.`;

const { positionals: files, values: options } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    globals: { type: 'string', default: '' },
    'forced-colors': { type: 'boolean' },
    out: { type: 'string', default: join(tmpdir(), 'aurelia-a11y-look') },
    help: { type: 'boolean' },
  },
});

const views = [
  { colorScheme: 'light', width: 700 },
  { colorScheme: 'dark', width: 700 },
  { colorScheme: 'light', width: 320 },
] as const;
const height = 480;
const storiesPerSheet = 5;

function build(folder: string): string[] {
  const command = [
    join(root, 'node_modules/storybook/dist/bin/dispatcher.js'),
    'build',
    '--test',
    '--preview-only',
    '--loglevel',
    'error',
    '-o',
    folder,
  ];
  execFileSync(process.execPath, command, {
    cwd: root,
    stdio: 'inherit',
    env: { ...process.env, STORIES: files.join(',') || '*' },
  });
  const { entries } = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')) as {
    entries: Record<string, { type: string }>;
  };
  return Object.keys(entries).filter(id => entries[id]!.type === 'story' && new RegExp(options.only).test(id));
}

/** Shows a story once, lets it play, and photographs each view of it. Gives a row of the sheet. */
async function photograph(page: Page, origin: string, id: string): Promise<string> {
  await page.setViewportSize({ width: views[0].width, height });
  await page.goto(`${origin}iframe.html?id=${id}&viewMode=story&globals=a11y.manual:!true;${options.globals}`);
  await page.waitForFunction('["finished", "errored"].includes(window.__STORYBOOK_PREVIEW__?.currentRender?.phase)');

  let cells = '';
  for (const { colorScheme, width } of views) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    const clip = { x: 0, y: 0, width, height: await page.evaluate(usedHeight) };
    const picture = await page.screenshot({ animations: 'disabled', clip, fullPage: clip.height > height });
    cells += `<img src="data:image/png;base64,${picture.toString('base64')}">`;
  }
  return `<h2>${id}</h2><div>${cells}</div>`;
}

function usedHeight(): number {
  if (document.querySelector(':popover-open, :modal')?.checkVisibility()) return innerHeight;
  return Math.ceil(document.body.getBoundingClientRect().bottom) || innerHeight;
}

async function drawSheet(page: Page, rows: string[], path: string): Promise<void> {
  await page.setContent(`
    <style>
      body { margin: 8px; background: #c9cbd3; font: 12px sans-serif }
      h2 { margin: 8px 0 4px }
      div { display: flex; align-items: start; gap: 8px }
    </style>
    ${rows.join('')}`);
  await page.screenshot({ path, fullPage: true });
  console.log(path);
}

async function drawSheets(folder: string): Promise<void> {
  const ids = build(folder);
  if (ids.length === 0) throw new Error(`No story matches.\n${usage}`);
  mkdirSync(options.out, { recursive: true });

  const browser = await chromium.launch({ executablePath: ensureChromium(), args: offlineFlags });
  const server = await preview({
    configFile: false,
    logLevel: 'error',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    const page = await browser.newPage({ forcedColors: options['forced-colors'] ? 'active' : 'none' });
    const sheet = await browser.newPage({ viewport: { width: 1752, height: 100 } });
    page.on('pageerror', error => console.error(`${page.url()}: ${error.message}`));
    for (const title of new Set(ids.map(id => id.split('--')[0]))) {
      const rows: string[] = [];
      for (const id of ids.filter(id => id.startsWith(`${title}--`)))
        rows.push(await photograph(page, server.resolvedUrls!.local[0]!, id));
      for (let number = 1; rows.length > 0; number++)
        await drawSheet(sheet, rows.splice(0, storiesPerSheet), join(options.out, `${title}-${number}.png`));
    }
  } finally {
    await browser.close();
    await server.close();
  }
}

if (options.help) {
  console.log(usage);
} else {
  const folder = mkdtempSync(join(tmpdir(), 'aurelia-a11y-stories-'));
  await drawSheets(folder).finally(() => rmSync(folder, { recursive: true }));
}
