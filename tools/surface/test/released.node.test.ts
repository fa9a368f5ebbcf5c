import { existsSync, globSync, readFileSync } from 'node:fs';
import { root } from '@tools/workspace';
import { expect, test } from 'vitest';
import { reportFolder } from '../files.ts';
import { namesInReport, namesInStyles } from '../names.ts';

// `pnpm surface` never writes here. Another test holds the current reports to the source.
const releasedFolder = 'tools/surface/released';
const advice = 'Programs use these released names. Put them back';

const read = (path: string) => (existsSync(root + path) ? readFileSync(root + path, 'utf8') : '');
const missing = (released: string[], current: string[]) => released.filter(name => !current.includes(name));

test.for(globSync('*.md', { cwd: root + releasedFolder }))('every released name of %s is still there', file => {
  const released = namesInReport(read(`${releasedFolder}/${file}`));

  expect(released).not.toEqual([]);
  expect(missing(released, namesInReport(read(`${reportFolder}/${file}`))), advice).toEqual([]);
});

test('every released class and token is still in a stylesheet or a template', () => {
  const current = globSync('packages/*/src/**/*.{css,html}', { cwd: root }).flatMap(path => namesInStyles(read(path)));

  expect(missing(namesInStyles(read(`${releasedFolder}/styles.txt`)), current), advice).toEqual([]);
});

test.for([
  ['an export', 'tabs', 'const TabsConfiguration: IRegistry;', 'TabsConfiguration'],
  ['a member', 'tabs', 'closable?: boolean;', 'TabItem.closable'],
  ['an inherited member', 'menu', 'lazy: boolean;', 'Menu.lazy'],
  ['a bindable', 'tabs', '- `label`: `string`', '`label`'],
  ['a keyword', 'tabs', " | 'manual'", "`activation` 'manual'"],
  ['an event', 'tabs', '- Event `a11y-close`', 'Event `a11y-close`'],
  ['a stylesheet', 'theme', '- `@aurelia-a11y/theme/base.css`', 'base.css`'],
  ['a re-export', 'ui', "export * from '@aurelia-a11y/tabs';", "tabs';"],
])('the loss of %s is noticed', ([, name, text, lost]) => {
  const report = read(`${releasedFolder}/${name}.md`);

  const names = missing(namesInReport(report), namesInReport(report.replace(text, '')));

  expect(names).toEqual([expect.stringContaining(lost)]);
});
