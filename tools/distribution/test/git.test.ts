import { cpSync, existsSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Package } from '@arethetypeswrong/core';
import { beforeAll, expect, inject, test } from 'vitest';
import { measure } from '../../size/measure.ts';
import { root } from '../../workspace/index.ts';
import { aureliaCopies, createApp, exportsOf, install, requiredExportsOf } from '../app.ts';
import { buildWithPlainVite, open, serve } from '../browser.ts';
import { expectStyled, operateFive, operateRouterAndForm } from '../journeys.ts';
import { run } from '../shell.ts';
import { resolutionFaults, typeErrors } from '../types.ts';

/** A repository of the working tree less its ignored files, so that a change is checked before it is committed. */
async function snapshot() {
  const copy = join(inject('outside'), 'repository');
  const files = (await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files.filter(file => file && existsSync(root + file))) cpSync(root + file, join(copy, file));
  await run(copy, 'git', 'init');
  await run(copy, 'git', 'add', '.');
  await run(
    copy,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '--message',
    'Snapshot',
  );
  return `git+${pathToFileURL(copy)}`;
}

const app = createApp('git');

beforeAll(async () => install(app, 'npm', { 'aurelia-a11y': await snapshot() }));

test('an install from git gives the whole design system, with its styles, router and form', async () => {
  await buildWithPlainVite(app);
  const page = await open(await serve(app));

  await expectStyled(page);
  await operateFive(page);
  await operateRouterAndForm(page);
});

test('it has the exports and types of ui, and one copy of each Aurelia package', async () => {
  expect(await exportsOf(app, 'aurelia-a11y')).toEqual(await exportsOf(`${root}packages/ui`, '@aurelia-a11y/ui'));
  expect(typeErrors(app, 'aurelia-a11y')).toEqual([]);
  expect(existsSync(`${app}/node_modules/aurelia-a11y/dist/ui/html-data.json`)).toBe(true);
  const copies = aureliaCopies(app);
  expect(copies).toEqual([...new Set(copies)]);
});

test('importing one thing from it bundles only that thing', async () => {
  const { modules } = await measure("export { TabsConfiguration } from 'aurelia-a11y';", app, 'build');

  const packages = modules.flatMap(([path]) => /aurelia-a11y\/dist\/([^/]+)/.exec(path)?.[1] ?? []);
  expect(new Set(packages)).toEqual(new Set(['tabs', 'focus', 'core']));
});

test('`require` gives the same exports', async () => {
  expect(await requiredExportsOf(app, 'aurelia-a11y')).toEqual(await exportsOf(app, 'aurelia-a11y'));
});

test('the types of every entry resolve under node10, node16 and bundler', async () => {
  const paths = globSync('node_modules/aurelia-a11y/**/*.{json,js,cjs,ts,cts}', { cwd: app });
  const files = Object.fromEntries(paths.map(path => [`/${path}`, readFileSync(join(app, path), 'utf8')]));

  expect(await resolutionFaults(new Package(files, 'aurelia-a11y', '0.0.0'))).toEqual([]);
});

test('it has the testing package, with a set-up that a bundler keeps', async () => {
  const script = "require('aurelia-a11y/testing/setup'); console.log(Object.keys(require('aurelia-a11y/testing')))";
  const { modules } = await measure("import 'aurelia-a11y/testing/setup';", app, 'build');

  expect(await run(app, 'node', '--eval', script)).toContain('recordAnnouncements');
  expect(modules.map(([path]) => path)).toContainEqual(expect.stringContaining('dist/testing/setup'));
});
