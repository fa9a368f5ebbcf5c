import { eventually, press, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectPlace, start } from './support.ts';

const column = '<a11y-column field="name" header="Name" row-header sortable editable></a11y-column>';
const node = (name: string, children?: unknown[]) => ({ id: name, name, children });
const family = () => ['A', 'B', 'C'].map(name => node(name, [node(`${name}1`), node(`${name}2`)]));
const tree = 'children-of="children" expanded.bind="expanded"';

test('only parents have aria-expanded, and siblings sort among themselves', async () => {
  const { table, state, names } = await start(tree, column, { rows: family(), expanded: [] });
  for (const name of ['C', 'B', 'A']) await table.expand(name);
  const rows = [...table.element.querySelectorAll('[aria-expanded]')];
  expect(rows.map(row => [row.textContent, row.getAttribute('aria-expanded')].join())).toEqual([
    'A,true',
    'B,true',
    'C,true',
  ]);
  expect(state.expanded).toEqual(['C', 'B', 'A']);
  await table.sortBy('Name');
  await table.sortBy('Name');
  expect(names().join(' ')).toBe('C C2 C1 B B2 B1 A A2 A1');
  expect(page.getByRole('row', { name: 'C1' }).element()).toHaveAttribute('aria-level', '2');
});

test.each(['ltr', 'rtl'])('arrows expand, go up and collapse, and open no editor (%s)', async dir => {
  const { names, hears } = await start(tree, column, { rows: family() }, { around: `style="direction: ${dir}"` });
  const [forward, back] = dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  await press('Tab', forward);
  await hears('A, expanded');
  expect(names()).toContain('A2');
  expect(page.getByRole('textbox').query()).toBeNull();
  await press('ArrowDown', 'ArrowDown', back, back);
  await expectPlace('A/Name');
  expect(names()).toEqual(['A', 'B', 'C']);
});

test('when the app collapses the parent of the focused row, the parent takes focus', async () => {
  const { state } = await start(tree, column, { rows: family(), expanded: ['A'] });
  await press('Tab', 'ArrowDown', 'ArrowDown');
  state.rows[0].children.pop();
  await expectPlace('A1/Name');
  state.expanded.pop();
  await expectPlace('A/Name');
});

test('a load, its failure and a second try are spoken', async () => {
  const calls: PromiseWithResolvers<unknown>[] = [];
  const load = () => calls[calls.push(Promise.withResolvers()) - 1].promise;
  const { hears, names, table } = await start(`children-of.bind="load" has-children-of="isFolder"`, column, {
    rows: [{ ...node('A'), isFolder: true }],
    load,
  });
  await press('Tab', 'ArrowRight');
  await hears('Loading A…');
  calls[0].reject(new Error('Offline'));
  await hears('A could not be loaded.');
  expect(table.element.querySelector('[aria-busy]')).toBeNull();
  await press('ArrowRight');
  calls[1].resolve([node('A1')]);
  await hears('A: 1 row');
  expect(names()).toEqual(['A', 'A1']);
  await expectPlace('A/Name');
});

test('a cycle gets one warning', async () => {
  const root = node('A', []);
  root.children!.push(root, node('A1'));
  const { names } = await start(tree, column, { rows: [root], expanded: ['A'] });
  expect(names()).toEqual(['A', 'A1']);
  expect(takeWarnings()).toEqual([expect.stringContaining('Remove the cycle')]);
});

test('a tree may be 1,000 levels deep', async () => {
  const expanded = Array.from({ length: 1000 }, (_, index) => `L${index + 1}`);
  const rows = expanded.reduceRight((below, name) => [node(name, below)], [] as unknown[]);
  await start(`${tree} virtual style="height: 200px"`, column, { rows, expanded });
  await press('Tab', 'Control+End');
  await eventually(() => expect(document.activeElement!.parentElement).toHaveAttribute('aria-level', '1000'));
});
