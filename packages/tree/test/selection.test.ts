import { findTree } from '@aurelia-a11y/testing';
import { click, eventually, press, skipIn } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { expectAt, expectRows, food, renderTree, row } from './support.ts';

test('a single selection moves by Space, Enter and a click, and not with focus', async () => {
  const { state, events } = await renderTree('selection="single"', { selected: ['Grain'] });
  await press('Tab');
  await expectAt('Grain');
  await press('Space', 'ArrowDown');
  expect(events).toEqual([]);
  await press('Enter');
  expect(events).toEqual([
    ['change', { value: ['Water'], previous: ['Grain'] }],
    ['activate', { item: state.items[2] }],
  ]);
  await click(row('Fruit'));
  await expectRows('[aria-selected=true]', ['Fruit']);
  expect(state.expanded).toEqual([]);
});

test('the arrow beside a branch toggles it and selects nothing', async () => {
  const { state } = await renderTree('selection="single"');
  await click(row('Grain').element().querySelector<HTMLElement>('.a11y-tree-toggle')!);
  await expectAt('Grain');
  expect([state.expanded, state.selected]).toEqual([['Grain'], []]);
});

test('a selected child that is folded away leaves its parent as the Tab stop', async () => {
  const { state } = await renderTree('selection="single"', { expanded: ['Fruit'] });
  await click(row('Apple'));
  await press('ArrowLeft', 'ArrowLeft', 'Tab', 'Shift+Tab');
  await expectAt('Fruit');
  await press('ArrowDown');
  await expectAt('Grain');
  expect(state.selected).toEqual(['Apple']);
});

test('ranges grow and shrink, pass over a disabled row, and their size is spoken', async () => {
  const items = food();
  items[0].children[1].disabled = true;
  const { state, spoken } = await renderTree('selection="multiple"', { items, expanded: ['Fruit'] });
  await press('Tab', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
  expect(state.selected).toEqual(['Fruit', 'Apple', 'Cherry']);
  await eventually(() => expect(spoken.at(-1)).toBe('3 selected'));
  await press('End', 'Space', 'ArrowUp', 'Shift+Space');
  expect(state.selected).toEqual(['Fruit', 'Apple', 'Cherry', 'Water', 'Grain']);
  await press('Control+a');
  expect(state.selected).toEqual([]);
});

test('a veto keeps the selection, and changes by the app, in place too, fire nothing', async () => {
  const { state, tree, events } = await renderTree('selection="multiple"');
  state.selected.push('Water');
  state.expanded.push('Grain');
  await expectRows('[aria-selected=true]', ['Water']);
  await expectRows('[aria-level="2"]', ['Oats', 'Rye']);
  expect(events).toEqual([]);
  tree.addEventListener('a11y-change', event => event.preventDefault());
  await click(row('Rye'));
  expect([state.selected, events.length]).toEqual([['Water'], 1]);
});

test('a checkbox checks all below it, and those above follow', async () => {
  const { state } = await renderTree('selection="checkbox"', { expanded: ['Fruit'] });
  await press('Tab', 'Space');
  expect(state.selected).toEqual(['Fruit', 'Apple', 'Berries', 'Currant', 'Sloe', 'Cherry']);
  await click(row('Berries'));
  expect(state.selected).toEqual(['Apple', 'Cherry']);
  await expectRows('[aria-checked=mixed]', ['Fruit']);
  await expectRows('[aria-selected]', []);
  state.selected = ['Fruit'];
  await expectRows('[aria-checked=true]', ['Fruit', 'Apple', 'Berries', 'Cherry']);
});

test('clicks toggle the rows of a multiple selection', async () => {
  const { state } = await renderTree('selection="multiple"');
  const tree = await findTree('Food');
  await tree.expand('Fruit', 'Berries');
  for (const name of ['Sloe', 'Water', 'Apple', 'Water']) await tree.select(name);
  expect(tree.selected).toEqual(['Apple', 'Sloe']);
  await tree.collapse('Fruit');
  expect([tree.items, state.selected]).toEqual([
    ['Fruit', 'Grain', 'Water'],
    ['Sloe', 'Apple'],
  ]);
});

test('Shift with a click selects a range', async () => {
  const { state } = await renderTree('selection="multiple"', { expanded: ['Grain'] });
  await click(row('Grain'));
  await click(row('Rye'), { modifiers: ['Shift'] });
  await expectAt('Rye');
  expect(state.selected).toEqual(['Grain', 'Oats', 'Rye']);
});

test('a double click activates', async context => {
  skipIn(context, 'firefox', 'its driver sends two single clicks, and no double one');
  const { state, events } = await renderTree('selection="multiple"');
  await click(row('Water'), { clickCount: 2 });
  expect(events.filter(([type]) => type === 'activate')).toEqual([['activate', { item: state.items[2] }]]);
});
