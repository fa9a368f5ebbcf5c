import { globSync, readFileSync } from 'node:fs';
import { root } from '@tools/workspace';
import { expect, test } from 'vitest';

const patterns = `
  accordion alert alertdialog breadcrumb button carousel checkbox combobox dialog-modal disclosure feed grid landmarks
  link listbox menubar menu-button meter radio slider slider-multithumb spinbutton switch table tabs toolbar tooltip
  treeview treegrid windowsplitter`
  .trim()
  .split(/\s+/);

const read = (path: string): string => readFileSync(root + path, 'utf8');
const readAll = (glob: string): string[] => globSync(glob, { cwd: root }).map(read);
const captures = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(match => match[1]!);

const page = read('apps/storybook/src/guides/patterns.md');
const rows = captures(page, /^\|(.*)\|$/gm).map(row => row.split('|').map(cell => cell.trim()));

/** The ids of a story file's page and stories, as Storybook makes them. */
function idsOf(source: string): string[] {
  const [file] = captures(source, /export default \{\s*id: '([\w-]+)'/g);
  const stories = captures(source, /^export const (\w+)/gm).map(name => name.replace(/\B[A-Z]/g, '-$&').toLowerCase());
  return ['docs', ...stories].map(story => `${file}--${story}`);
}

test('every pattern of the Authoring Practices has a row that names something to use, and an example', () => {
  const filled = rows.filter(([, use, example]) => use?.includes('`') && example?.includes('](?path='));
  expect(filled.flatMap(([pattern]) => captures(pattern!, /\/apg\/patterns\/([\w-]+)\/\)/g))).toEqual(patterns);
});

test('no cell is empty, so every difference has its reason', () => {
  expect(rows.filter(row => row.length !== 3 || row.includes(''))).toEqual([]);
});

test('the elements and attributes that it names exist', () => {
  const defined = captures(readAll('packages/*/src/**/*.ts').join('\n'), /\bname: '(a11y-[\w-]+)'/g);
  const named = captures(page, /\b(a11y-[\w-]+)/g);
  expect(named).toContain('a11y-tabs');
  expect(named.filter(name => !defined.includes(name))).toEqual([]);
});

test('the stories and pages that it links to exist', () => {
  const ids = readAll('apps/storybook/src/*.stories.ts').flatMap(idsOf);
  const linked = captures(page, /\?path=\/\w+\/([\w-]+)/g);
  expect(linked).toContain('tabs--basic');
  expect(linked.filter(id => !ids.includes(id))).toEqual([]);
});
