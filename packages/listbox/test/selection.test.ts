import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { fruit, option, start } from './support.ts';

test('entering selects nothing, and then a single selection follows the keys', async () => {
  const { state, expectActive, list } = await start();
  await press('Tab');
  await expectActive('Apple');
  expect(state.value).toBeNull();
  for (const [key, value] of [
    ['Space', 'Apple'],
    ['Space', 'Apple'],
    ['ArrowUp', 'Apple'],
    ['ArrowDown', 'Apricot'],
    ['End', 'Cherry'],
    ['ArrowDown', 'Cherry'],
    ['Home', 'Apple'],
    ['b', 'Banana'],
  ]) {
    await press(key);
    expect(state.value, key).toBe(value);
  }
  await expect.poll(() => list.selected).toEqual(['Banana']);
});

test('Space within a word types, and after a whole one selects', async () => {
  const { state, expectActive } = await start('multiple');
  await userEvent.keyboard('{Tab}blood o');
  await expectActive('Blood orange');
  expect(state.value).toBeNull();
  await press('Home', 'c', 'Space');
  expect(state.value).toEqual(['Cherry']);
});

test('Shift with arrows grows and shrinks a range, and keeps what was selected elsewhere', async () => {
  const { state } = await start('multiple', { value: ['Apple'] });
  await press('Tab', 'ArrowDown', 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
  expect(state.value).toEqual(['Apple', 'Banana', 'Blood orange', 'Cherry']);
  await press('Shift+ArrowUp');
  expect(state.value).toEqual(['Apple', 'Banana', 'Blood orange']);
});

test('a click toggles, and with Shift selects a range, whose size is spoken', async () => {
  const { state, list, spoken } = await start('multiple');
  await list.choose('Apricot');
  await click(option('Blood orange'), { modifiers: ['Shift'] });
  await list.choose('Banana');
  expect(state.value).toEqual(['Apricot', 'Blood orange']);
  expect(list.element).toHaveFocus();
  await expect.poll(() => spoken).toContain('3 selected');
});

test('Ctrl+A selects every enabled option, then none, on a Cyrillic layout too', async () => {
  const { state, list } = await start('multiple disabled-of.bind="name => name === \'Banana\'"');
  await press('Tab', 'Control+a');
  expect(state.value).toEqual(fruit.filter(name => name !== 'Banana'));
  list.element.dispatchEvent(new KeyboardEvent('keydown', { key: 'ф', code: 'KeyA', ctrlKey: true }));
  await press('ArrowDown', 'ArrowDown', 'Space');
  expect(state.value).toEqual([]);
});

test('a switch of windows keeps the active option', async () => {
  const { state, list } = await start('multiple');
  await press('Tab', 'Space', 'ArrowDown', 'ArrowDown', 'Space');
  for (const type of ['blur', 'focusout', 'focus', 'focusin']) {
    list.element.dispatchEvent(new FocusEvent(type, { bubbles: type.length > 5 }));
  }
  await press('Space');
  expect(state.value).toEqual(['Apple']);
});

test('value-of gives ids, 0 among them, and one that is not listed is kept', async () => {
  const options = fruit.map((name, id) => ({ name, id }));
  const { state, list, entries } = await start('multiple value-of="id"', { options, value: [99, 2] });
  expect(list.selected).toEqual(['Banana']);
  await list.choose('Apple');
  expect([state.value, entries()]).toEqual([
    [99, 2, 0],
    ['99', '2', '0'],
  ]);
});

test("a matcher ties the app's own objects to options, and they stay in the value", async () => {
  const own = { id: 1, name: 'Apricot' };
  const options = fruit.map((name, id) => ({ name, id }));
  const { state, list } = await start('multiple matcher.bind="(a, b) => a.id === b.id"', { options, value: [own] });
  await list.choose('Cherry');
  expect((state.value as unknown[])[0]).toBe(own);
  await list.choose('Apricot');
  await settled();
  expect([state.value, list.selected]).toEqual([[options[4]], ['Cherry']]);
});
