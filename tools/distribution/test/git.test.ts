import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, inject, test } from 'vitest';
import { measure } from '../../size/measure.ts';
import { root } from '../../workspace/index.ts';
import { aureliaCopies, createApp, exportsOf, install } from '../app.ts';
import { buildWithPlainVite, open, serve } from '../browser.ts';
import { expectStyled, operateFive, operateRouterAndForm } from '../journeys.ts';
import { run } from '../shell.ts';
import { typeErrors } from '../types.ts';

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
