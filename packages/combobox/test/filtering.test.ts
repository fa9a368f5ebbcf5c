import { foldFor } from '@aurelia-a11y/collection/internal';
import { IMessages } from '@aurelia-a11y/core';
import { press, takeWarnings } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

import {
  combobox,
  expectActive,
  expectExpanded,
  expectOptions,
  expectStatus,
  fruit,
  option,
  start,
  startFruit,
} from './support.ts';

test('typing narrows the list, blind to case and accents, and the count is spoken once typing pauses', async () => {
  const { spoken } = await startFruit();
  await press('Tab');
  await userEvent.keyboard('BRU');
  await expectOptions('Crème brûlée');
  await expect.poll(() => spoken.at(-1)).toBe('1 result available');
  await userEvent.keyboard('{Backspace}{Backspace}');
  await expectOptions('Banana', 'Blueberry', 'Crème brûlée');
  await expect.poll(() => spoken.at(-1)).toBe('3 results available');
});

test.each([
  ['en', 'Straße', 'strass', true],
  ['en', 'Œuvre', 'oeu', true],
  ['en', 'Łódź', 'lodz', true],
  ['en', 'Cafe\u0301 noir', 'CAFÉ  N', true],
  ['en', 'Tiếng Việt', 'viet', true],
  ['en', "Côte d'Ivoire", 'd’iv', true],
  ['en', 'a.c', '.*', false],
  ['de', 'Äpfel', 'apf', true],
  ['sv', 'Äpple', 'app', false],
  ['tr', 'İzmir', 'iz', true],
  ['tr', 'Isparta', 'ıs', true],
  ['el', 'Οδός', 'ΟΔΟΣ', true],
  ['ar', 'مُحَمَّد', 'محمد', true],
  ['he', 'שָׁלוֹם', 'שלום', true],
  ['ja', 'トウキョウ', 'きょう', true],
  ['not a language', 'Émile', 'emi', true],
])('in %s, whether "%s" holds "%s" is %s', (language, text, query, holds) => {
  const fold = foldFor(language);
  expect(fold(text).includes(fold(query))).toBe(holds);
});

test('an empty result is shown and spoken, in the language of the moment', async () => {
  const { spoken, container } = await startFruit();
  await press('Tab', 'z');
  await expectStatus('No results');
  await expect.poll(() => spoken).toEqual(['No results']);
  container.get(IMessages).use({ noResults: 'Nichts' });
  await expectStatus('Nichts');
});

test('leaving takes a whole name, clears for no text, and else puts the value back', async () => {
  const { state } = await startFruit('', { value: 'Apple' });
  await press('Tab');
  await userEvent.keyboard('cherry{Tab}');
  await expect.element(combobox).toHaveValue('Cherry');
  await press('Shift+Tab', 'b', 'Tab');
  await expect.element(combobox).toHaveValue('Cherry');
  expect(state.value).toBe('Cherry');
  await press('Shift+Tab', 'Backspace', 'Tab');
  await expectExpanded(false);
  expect(state.value).toBeNull();
});

test('an open list follows its array, and keeps the typed text and the active option', async () => {
  const { state } = await startFruit();
  await press('Tab', 'a', 'p', 'ArrowDown', 'ArrowDown');
  await expectActive('Apricot');
  (state.options as string[]).unshift('Grape');
  await expectOptions('Grape', 'Apple', 'Apricot');
  await expectActive('Apricot');
  state.options = ['Papaya'];
  await expectOptions('Papaya');
  await expect.element(combobox).not.toHaveAttribute('aria-activedescendant');
  await expect.element(combobox).toHaveValue('ap');
});

test('objects: a matcher finds the value among options that come later, and the slot draws them', async () => {
  const { state } = await start(
    `<a11y-combobox label="Owner" options.bind="people" value.bind="owner" text-of="nick" matcher.bind="same">
      <span au-slot="option">\${$host.option.nick} (\${team})</span>
    </a11y-combobox>`,
    { people: [] as { id: number; nick: string }[], owner: { id: 2 }, team: 'Sales', same: (a, b) => a.id === b.id },
  );
  state.people = [
    { id: 1, nick: 'Ada' },
    { id: 2, nick: 'Bo' },
  ];
  await expect.element(combobox).toHaveValue('Bo');
  expect(state.owner).toEqual({ id: 2 });
  state.people[1].nick = 'Bob';
  await expect.element(combobox).toHaveValue('Bob');

  await combobox.click();
  await expect.element(option('Bob (Sales)')).toHaveAttribute('aria-selected', 'true');
  await option('Ada (Sales)').click();
  expect(state.owner).toBe(state.people[0]);
  await expect.element(combobox).toHaveFocus();
});

test('a fresh copy of the value leaves typing alone, and another value ends it', async () => {
  const { state } = await startFruit('', { value: { name: 'Apple' } });
  await press('Tab', 'b');
  state.value = { name: 'Apple' };
  await press('l');
  await expectOptions('Blueberry');
  state.value = { name: 'Pear' };
  await expect.element(combobox).toHaveValue('Pear');
  await expectExpanded(false);
});

test('0, an empty string and __proto__ are values like any other', async () => {
  const { state } = await startFruit('', { options: [0, '', '__proto__'], value: 0 });
  await expect.element(combobox).toHaveValue('0');
  await press('Tab', 'ArrowDown', 'ArrowDown', 'Enter', 'Tab');
  expect(state.value).toBe('');
  await press('Shift+Tab', 'ArrowDown', 'ArrowDown', 'Enter');
  expect(state.value).toBe('__proto__');
});

test('a11y-change comes before the change, and can veto it', async () => {
  const seen: unknown[] = [];
  const veto = (event: CustomEvent) => {
    seen.push({ ...event.detail, bound: state.value });
    event.preventDefault();
  };
  const { state } = await startFruit('a11y-change.trigger="veto($event)"', { value: 'Apple', veto });
  await press('Tab', 'b', 'ArrowDown', 'Enter');
  await expect.element(combobox).toHaveValue('Apple');
  state.value = 'Cherry';
  await expect.element(combobox).toHaveValue('Cherry');
  expect(seen).toEqual([{ value: 'Banana', previous: 'Apple', bound: 'Apple' }]);
});

test('on Apple platforms the active option is announced too', async () => {
  const platform = vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
  onTestFinished(() => platform.mockRestore());
  const { spoken } = await startFruit('', { value: 'Apple' });
  await press('Tab', 'ArrowDown');
  await expect.poll(() => spoken).toEqual([`Apple, selected, 1 of ${fruit.length}`]);
  await press('ArrowDown');
  await expect.poll(() => spoken.at(-1)).toBe(`Apricot, 2 of ${fruit.length}`);
});

test.each([
  [['a', 'a', 'a'], /twice/],
  [[{ id: 1 }, { id: 2 }], /text-of/],
])('the options %j earn one warning', async (options, warning) => {
  await startFruit('', { options });
  await press('Tab', 'ArrowDown');
  await expectExpanded(true);
  expect(takeWarnings()).toEqual([expect.stringMatching(warning)]);
});
