import { existsSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { createApp, install, tarballs } from '../app.ts';
import { open, serve, serveForDevelopment } from '../browser.ts';
import { expectStyled, operateFive } from '../journeys.ts';
import { run } from '../shell.ts';
import { typeErrors } from '../types.ts';

const app = createApp('toolchain', 'bundlers');

beforeAll(() => install(app, 'pnpm', tarballs('ui')));

async function expectWorking(url: string) {
  const page = await open(url);
  await expectStyled(page);
  await operateFive(page);
}

test('ui works in an app built with the conventions of @aurelia/vite-plugin', async () => {
  await run(app, 'node', 'node_modules/vite/bin/vite.js', 'build');
  await expectWorking(await serve(app));
});

test("ui works in that app's development server, which bundles dependencies on its own", async () => {
  await expectWorking(await serveForDevelopment(app));
});

test('ui works in a webpack app', async () => {
  await run(app, 'node', 'webpack-build.js');
  await expectWorking(await serve(app, 'dist-webpack'));
});

test('ui comes with its types and its editor completion', () => {
  expect(typeErrors(app, '@aurelia-a11y/ui')).toEqual([]);
  expect(existsSync(`${app}/node_modules/@aurelia-a11y/ui/html-data.json`)).toBe(true);
});
