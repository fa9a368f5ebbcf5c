import { globSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { root } from '@tools/workspace';
import { expect, test } from 'vitest';
import { measure } from '../../../tools/size/measure.ts';
import * as ui from '../src/index.ts';

async function bundledModules(entry: string, external?: string[]) {
  const { modules } = await measure(entry, `${root}packages/ui/`, 'source', external);
  return modules.map(([path]) => path).sort();
}

const registries = Object.keys(ui).filter(name => name.endsWith('Configuration') && name !== 'UiConfiguration');
const lodgers: Record<string, string> = { ContextMenuConfiguration: 'menu', MenubarConfiguration: 'menu' };
const packageOf = (registry: string) =>
  lodgers[registry] ??
  registry
    .replace('Configuration', '')
    .replace(/\B[A-Z]/g, '-$&')
    .toLowerCase();

test.for([...registries.map(name => [name, packageOf(name)]), ['IAnnouncer', 'live-region'], ['de', 'locales']])(
  'importing %s from ui bundles no more than importing it from its own package',
  async ([name, own]) => {
    const direct = await bundledModules(`export { ${name} } from '@aurelia-a11y/${own}';`);

    expect(direct.join()).toContain(`packages/${own}/`);
    expect(await bundledModules(`export { ${name} } from '@aurelia-a11y/ui';`)).toEqual(direct);
  },
);

test.for([
  ['MenuConfiguration', []],
  ['MenubarConfiguration', ['menubar']],
  ['ContextMenuConfiguration', ['context-menu']],
] as const)('of the menubar and the context menu, %s bundles %j', async ([name, expected]) => {
  const modules = await bundledModules(`export { ${name} } from '@aurelia-a11y/menu';`);
  const isBundled = (folder: string) => modules.some(path => path.startsWith(`packages/menu/src/${folder}/`));

  expect(['menubar', 'context-menu'].filter(isBundled)).toEqual(expected);
});

test('the main entry needs neither the router nor validation', async () => {
  const modules = await bundledModules(
    "export * from '@aurelia-a11y/ui';",
    ['kernel', 'runtime', 'runtime-html', 'dialog', 'fetch-client'].map(name => `@aurelia/${name}`),
  );

  expect(modules.filter(path => /node_modules\/@aurelia\/|^packages\/(router|form)\//.test(path))).toEqual([]);
});

test('the entries re-export every package, and nothing that is internal', async () => {
  const offered = { ...ui, ...(await import('../src/router.ts')), ...(await import('../src/form.ts')) };
  const entries = await Promise.all(globSync(`${root}packages/!(testing)/src/index.ts`).map(entry => import(entry)));

  expect(offered).toEqual(Object.assign({}, ...entries));
  expect(offered).not.toHaveProperty('createRegistry');
});

test('styles.css imports the stylesheets of every package', () => {
  const sheets = globSync('*/src/{styles,tokens,base}.css', { cwd: `${root}packages` })
    .map(path => path.replace('/src', ''))
    .filter(path => dirname(path) !== 'ui');
  const imports = [
    ...readFileSync(`${root}packages/ui/src/styles.css`, 'utf8').matchAll(/@import '@aurelia-a11y\/(.+)';/g),
  ].map(match => match[1]);

  expect(imports.sort()).toEqual(sheets.sort());
});
