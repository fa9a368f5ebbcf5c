import { eventually, press, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { numbered, option, start } from './support.ts';

test('quick keys in a long list leave the right option active and in view', async () => {
  const { list, expectActive } = await start('', { options: numbered(1000) });
  await press('Tab');
  for (const key of [...Array(200).fill('ArrowDown'), ...Array(50).fill('ArrowUp')]) {
    list.element.dispatchEvent(new KeyboardEvent('keydown', { key, cancelable: true }));
  }
  await expectActive('Item 151');
  await press('End');
  await expectActive('Item 1000');
  expect(list.element).toHaveFocus();
  expect(list.options.length).toBeLessThan(40);
  expect(option('Item 1000').element()).toMatchObject({ ariaPosInSet: '1000', ariaSetSize: '1000' });
});

test('a key reads no more of 10,000 options than are rendered, with groups and several selected', async () => {
  const read = new Set();
  const groupOf = (name: string) => {
    read.add(name);
    return `Group ${name.length}`;
  };
  const { state, expectActive } = await start('multiple group-of.bind="groupOf" text-of.bind="textOf"', {
    options: numbered(10_000),
    groupOf,
    textOf: (name: string) => read.add(name) && name,
  });
  read.clear();
  await press('Tab', 'End', 'Space', 'Shift+ArrowUp');
  await expectActive('Item 9999');
  expect(state.value).toEqual(['Item 10000', 'Item 9999']);
  expect(read.size).toBeLessThan(100);
});

test("it shows the app's value, also when the options come late", async () => {
  const { state, expectActive } = await start('', { options: undefined, value: 'Item 700' });
  state.options = numbered(1000);
  await expectActive('Item 700');
  state.value = 'Item 20';
  await expectActive('Item 20');
});

test('after every option is replaced, Tab enters on the first', async () => {
  const { state, expectActive } = await start();
  await press('Tab', 'ArrowDown', 'ArrowDown', 'Tab');
  state.options = numbered(5);
  await press('Shift+Tab');
  await expectActive('Item 1');
  await press('ArrowDown');
  await expectActive('Item 2');
});

test('when the active option goes, the next one is active, else the previous', async () => {
  const { state, list, expectActive } = await start('multiple');
  await press('Tab', 'End', 'ArrowUp');
  state.options.splice(3, 1);
  await expectActive('Cherry');
  state.options.pop();
  await expectActive('Banana');
  state.options = [];
  await settled();
  await press('ArrowDown', 'Space');
  expect([list.active, state.value]).toEqual([undefined, null]);
  expect(list.element).toHaveFocus();
});

test('an option that is renamed or disabled in place is followed', async () => {
  const { state } = await start('', { options: [{ label: 'Old', disabled: false }] });
  Object.assign(state.options[0] as object, { label: 'New', disabled: true });
  await expect.element(option('New')).toHaveAttribute('aria-disabled', 'true');
});

test('options stand in named groups, and the keys pass over the headings', async () => {
  const options = [
    { name: 'Oslo', land: 'Norway' },
    { name: 'Lund', land: 'Sweden' },
    { name: 'Bergen', land: 'Norway' },
  ];
  const { list, expectActive } = await start('group-of="land"', { options });
  expect(list.options).toEqual(['Oslo', 'Bergen', 'Lund']);
  expect(page.getByRole('group', { name: 'Norway' }).getByRole('option').elements()).toHaveLength(2);
  await press('Tab', 'ArrowDown', 'ArrowDown');
  await expectActive('Lund');
});

test('in a long list a group keeps its name with no heading in view, and Home shows the first heading', async () => {
  const { list, expectActive } = await start('group-of.bind="name => name.length + \' letters\'"', {
    options: numbered(900),
    value: 'Item 500',
  });
  await expectActive('Item 500');
  await expect.element(page.getByRole('group', { name: '8 letters' })).toContainElement(option('Item 500'));
  await press('Tab', 'Home');
  await expectActive('Item 1');
  await eventually(() => expect(list.element.scrollTop).toBe(0));
});

test.each([
  ['value-of="id"', [{ name: 'A' }], 'has no value'],
  ['value-of="id"', [1, 1].map(id => ({ id, name: 'A' })), 'same option twice'],
])('%s with bad options warns once', async (attributes, options, words) => {
  const { list } = await start(attributes, { options });
  expect(takeWarnings()).toEqual([expect.stringContaining(words)]);
  expect(list.options).toHaveLength(options.length);
});
