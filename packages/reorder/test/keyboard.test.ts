import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { press, render, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { handle, list, named, numbered, row } from './support.ts';

test('Space lifts, arrows move and Enter drops, each step spoken, and the row keeps what was typed in it', async () => {
  const { state, said, order, seen } = await list({ content: '<input aria-label="Note" tabindex="-1">' });
  const { items } = state;
  const input = row('A').querySelector('input')!;
  await press('Tab', 'Space');
  await expect.element(handle('A')).toHaveAttribute('aria-pressed', 'true');
  await press('ArrowDown');
  await expect.poll(() => said.at(-1)).toBe('A, position 2 of 4.');
  await press('ArrowDown');
  await expect.poll(seen).toBe('BCAD');
  expect(order()).toBe('ABCD');

  await press('Enter');
  await expect.poll(() => said.at(-1)).toBe('Dropped A at position 3 of 4.');
  expect(said[0]).toMatch(/^Picked up A, position 1 of 4\. Use the arrow keys/);
  expect([order(), seen(), state.moves]).toEqual(['BCAD', 'BCAD', ['A 0 2']]);
  expect(state.items).toBe(items);
  expect(row('A').querySelector('input')).toBe(input);
  await expect.element(handle('A')).toHaveFocus();
});

test('a tall row passes one short row for each key', async () => {
  const items = named('ABCD');
  items[3].height = 300;
  const { order } = await list({ items });
  const top = row('C').getBoundingClientRect().top;
  handle('D').element().focus();
  await press('Space', 'ArrowUp');
  expect(row('D').getBoundingClientRect().top).toBe(top);
  await press('Space');
  expect(order()).toBe('ABDC');
});

test.each(['Escape', 'Tab'])('%s cancels', async key => {
  const { state, said, seen } = await list();
  await press('Tab', 'Enter', 'End', key);
  await expect.poll(() => said.at(-1)).toBe('Move cancelled. A is back at position 1 of 4.');
  expect([seen(), state.moves]).toEqual(['ABCD', []]);
  await expect.element(handle(key === 'Tab' ? 'B' : 'A')).toHaveFocus();
});

test.each([
  ['display:flex', 'ArrowRight'],
  ['display:flex;direction:rtl', 'ArrowLeft'],
  ['display:flex;flex-direction:column-reverse', 'ArrowUp'],
  ['display:grid;grid-template-columns:1fr 1fr;direction:rtl', 'ArrowLeft'],
])('with %s, %s leads onward', async (style, key) => {
  const { order } = await list({ style });
  await press('Tab', 'Space', key, key, 'Space');
  expect(order()).toBe('BCAD');
});

test('the lifted row stays in sight, and so does its place after Escape', async () => {
  const { around } = await list({ items: numbered(30), around: 'height:200px;overflow:auto' });
  // In Firefox the scroller is a Tab stop of its own.
  handle('1').element().focus();
  await press('Space', 'PageDown', 'PageDown');
  expect(around.scrollTop).toBe(21 * 40 - 200);
  await press('Escape');
  expect(around.scrollTop).toBe(0);
});

test("an app's own move button keeps focus as its row moves", async () => {
  const { state } = await render(
    `<ol a11y-reorder.bind="items"><li repeat.for="item of items"><button click.trigger="down($index)">Down \${item}</button></li></ol>`,
    {
      items: [...'ABCD'],
      down(index: number) {
        this.items.splice(index, 2, this.items[index + 1], this.items[index]);
      },
    },
    { register: [ReorderConfiguration] },
  );
  await press('Tab', 'Enter');
  await settled();
  await press('Enter');
  expect(state.items.join('')).toBe('BCAD');
  await expect.element(page.getByRole('button', { name: 'Down A' })).toHaveFocus();
});

test('table rows move in a dialog, which Escape then leaves open', async () => {
  const { state } = await render(
    `<a11y-modal-dialog open.bind="open" title="Order"><table a11y-reorder.bind="items">
      <thead><tr><th>Move</th><th>Name</th></tr></thead>
      <tbody><tr repeat.for="item of items"><td><a11y-reorder-handle></a11y-reorder-handle></td><td>\${item}</td></tr></tbody>
    </table></a11y-modal-dialog>`,
    { open: true, items: [...'ABC'] },
    { register: [ReorderConfiguration, ModalDialogConfiguration] },
  );
  await expect.element(handle('A')).toHaveFocus();
  await press('Space', 'ArrowDown', 'Escape', 'Space', 'End', 'Space');
  expect([state.open, state.items.join('')]).toEqual([true, 'BCA']);
});

test('a list within a row is reordered by its own handles', async () => {
  const { state } = await render(
    `<ul a11y-reorder.bind="groups"><li repeat.for="group of groups"><a11y-reorder-handle></a11y-reorder-handle> \${group.name}
      <ul a11y-reorder.bind="group.items"><li repeat.for="item of group.items"><a11y-reorder-handle></a11y-reorder-handle> \${item}</li></ul>
    </li></ul>`,
    {
      groups: [
        { name: 'One', items: [...'AB'] },
        { name: 'Two', items: [...'CD'] },
      ],
    },
    { register: [ReorderConfiguration] },
  );
  await press('Tab', 'Space', 'ArrowDown', 'Space', 'Tab', 'Space', 'ArrowDown', 'Space');
  expect(state.groups.map(group => group.items.join(''))).toEqual(['CD', 'BA']);
  await expect.element(handle('One')).toBeVisible();
});
