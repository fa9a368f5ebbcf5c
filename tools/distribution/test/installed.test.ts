import { globSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { createApp, exportsOf, install, requiredExportsOf, tarballs } from '../app.ts';

const toolchain = inject('toolchain');
const scope = join(toolchain, 'node_modules/@aurelia-a11y');

/** The published files in which the pattern is found. */
function filesWith(pattern: RegExp, glob: string) {
  const paths = readdirSync(scope).flatMap(name =>
    globSync(glob, { cwd: join(scope, name) }).map(path => join(name, path)),
  );
  expect(paths).not.toEqual([]);
  return paths.filter(path => pattern.test(readFileSync(join(scope, path), 'utf8')));
}

test('`require` gives the exports that `import` does', async () => {
  expect(await requiredExportsOf(toolchain, '@aurelia-a11y/ui')).toEqual(
    await exportsOf(toolchain, '@aurelia-a11y/ui'),
  );
});

test('no stylesheet loads anything that a content security policy could block', () => {
  expect(filesWith(/url\(|image-set\(|@import/, '*.css')).toEqual([]);
});

test('no template has an inline style or a data: URL', () => {
  expect(filesWith(/<style|\sstyle=\\?["']|data:\w+\//, 'dist/**/*.js')).toEqual([]);
});

test('every package installs on the oldest Node that Aurelia takes, with no complaint about engines', async () => {
  const app = createApp();
  writeFileSync(join(app, '.npmrc'), 'engine-strict=true\nnode-version=20.16.0\n');

  await expect(install(app, 'pnpm', tarballs())).resolves.toBeUndefined();
});
