import { describe, expect, test } from 'vitest';
import { createFivePackageApp, runTool } from '../app.ts';
import { newPage, open, serve } from '../browser.ts';
import { expectStyled, operateFive } from '../journeys.ts';
import { expectPlaced, photograph, unreadableTexts } from '../look.ts';

const withVite = { build: ['vite', 'build'], unitTest: ['vitest', 'run'] } as const;

describe.for([
  { name: 'vite', fixtures: [], ...withVite },
  { name: 'webpack', fixtures: ['webpack'], build: ['webpack'], unitTest: ['jest', '--runInBand'] },
  { name: 'shadow-dom', fixtures: ['shadow-dom'], ...withVite },
  { name: 'tailwind', fixtures: ['tailwind'], ...withVite },
  { name: 'bootstrap', fixtures: ['bootstrap'], ...withVite },
] as const)('the five core packages in the $name app', ({ name, fixtures, build, unitTest }) => {
  const app = createFivePackageApp(...fixtures);

  test('type-check', async () => {
    expect(await runTool(app, 'tsc', '--noEmit')).toBe('');
  });

  test('pass its unit tests', async () => {
    const report = JSON.parse(await runTool(app, ...unitTest, unitTest[0] === 'jest' ? '--json' : '--reporter=json'));

    expect(report).toMatchObject({ success: true, numPassedTests: 3 });
  });

  test('build, have their look, and work by keyboard', async () => {
    await runTool(app, ...build);
    const page = await open(await serve(app), await newPage({ colorScheme: 'dark' }));

    await expectStyled(page);
    await operateFive(page);
    expect(await unreadableTexts(page.getByRole('main'))).toEqual([]);

    await page.emulateMedia({ reducedMotion: 'reduce' });
    const opener = page.getByRole('button', { name: 'Edit address' });
    const surface = page.getByRole('dialog');
    await opener.press('Enter');
    await expectPlaced({ name: 'dialog', place: 'centre', opener, surface });
    expect(await surface.evaluate(dialog => getComputedStyle(dialog).padding)).toBe('24px');
    await photograph(page, `five-${name}`);
  });
});
