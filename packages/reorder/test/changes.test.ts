import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { click, press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { handle, list, named } from './support.ts';

const register = [ReorderConfiguration];

test('a move goes on behind the same neighbour when other rows come and go', async () => {
  const { state, order, said } = await list();
  await press('Tab', 'Space', 'ArrowDown', 'ArrowDown');
  state.items.splice(1, 1);
  state.items.unshift(...named('XY'));
  await expect.poll(() => said.at(-1)).toBe('A, position 4 of 5.');
  await press('Space');
  expect([order(), state.moves]).toEqual(['XYCAD', ['A 2 3']]);
});

test('a move outlasts fresh objects with the same keys', async () => {
  const { state, order } = await list({ repeat: '; key: name' });
  await press('Tab', 'Space', 'ArrowDown');
  state.items = named('ABCD');
  await settled();
  await press('Space');
  expect(order()).toBe('BACD');
});

test.each(['removed', 'hidden', 'locked'])('a move ends when its row is %s, and focus goes to the next', async how => {
  const { state, said } = await list();
  await press('Tab', 'Space', 'End');
  if (how === 'removed') state.items.shift();
  else state.items[0][how] = true;
  await expect.poll(() => said.at(-1)).toBe('Move cancelled. A can no longer be moved.');
  await expect.element(handle('B')).toHaveFocus();
  expect(state.moves).toEqual([]);
});

test('hidden rows are neither counted nor stopped at', async () => {
  const { state, order, said } = await list();
  state.items[1].hidden = true;
  await press('Tab', 'Space', 'ArrowDown', 'Space');
  await expect.poll(() => said.at(-1)).toBe('Dropped A at position 2 of 3.');
  expect(order()).toBe('BCAD');
});

test('a veto leaves the order, and says so', async () => {
  const { state, seen, said } = await list();
  state.onMove = event => event.preventDefault();
  await press('Tab', 'Space', 'End', 'Space');
  await expect.poll(() => said.at(-1)).toBe('A cannot be moved there, and stays at position 1 of 4.');
  expect(seen()).toBe('ABCD');
  await expect.element(handle('A')).toHaveFocus();
});

test('a store that vetoes and makes the move itself is followed', async () => {
  const { state, said } = await list();
  state.onMove = event => {
    event.preventDefault();
    state.items = named('BCDA');
  };
  await press('Tab', 'Space', 'End', 'Space');
  await expect.poll(() => said.at(-1)).toBe('Dropped A at position 4 of 4.');
  await expect.element(handle('A')).toHaveFocus();
});

test("a handle's name follows its row's text, which stays text", async () => {
  const { state } = await list({ content: '<button>Delete</button>' });
  state.items[0].name = '<b>Z</b>';
  await expect.element(handle('<b>Z</b>')).toHaveAccessibleDescription('Press Space or Enter to pick up.');
});

test('equal items move one at a time, past a child that is no item', async () => {
  const { state } = await render(
    `<div a11y-reorder.bind="items"><h2>Steps</h2>
      <p repeat.for="item of items"><a11y-reorder-handle></a11y-reorder-handle> \${item}</p></div>`,
    { items: [...'ABAC'] },
    { register },
  );
  await press('Tab', 'Space', 'End', 'Space');
  expect(state.items.join('')).toBe('BACA');
  await expect.element(page.getByRole('button').last()).toHaveFocus();
});

test("rows that are not the array's own, and a handle with no list, each get one warning", async () => {
  const { state } = await render(
    `<ul a11y-reorder.bind="items"><li repeat.for="item of items.slice(1)"><a11y-reorder-handle></a11y-reorder-handle> \${item}</li></ul>
    <a11y-reorder-handle></a11y-reorder-handle>`,
    { items: [...'ABC'] },
    { register },
  );
  await click(handle('B'));
  await click(handle('C'));
  expect(state.items.join('')).toBe('ABC');
  expect(takeWarnings()).toEqual([expect.stringContaining('no list'), expect.stringContaining('3 items, but 2 rows')]);
});
