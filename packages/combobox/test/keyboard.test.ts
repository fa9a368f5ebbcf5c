import { press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  combobox,
  expectActive,
  expectExpanded,
  expectOptions,
  fruit,
  listbox,
  option,
  startFruit,
} from './support.ts';

test('arrows open the list and wrap round it, and Enter chooses', async () => {
  const { state } = await startFruit();
  await press('Tab', 'ArrowDown');
  await expectActive('Apple');
  await expect.element(listbox).toHaveAccessibleName('Fruit');
  await expect.element(combobox).toHaveAttribute('aria-controls', listbox.element().id);
  await press('ArrowUp');
  await expectActive('Crème brûlée');
  await press('ArrowDown', 'ArrowDown', 'Enter');
  await expectExpanded(false);
  await expect.element(combobox).toHaveValue('Apricot');
  await expect.element(combobox).not.toHaveAttribute('aria-activedescendant');
  expect(state.value).toBe('Apricot');

  await press('ArrowUp');
  await expectActive('Apricot');
  await expectOptions(...fruit);
  await expect.element(option('Apricot')).toHaveAttribute('aria-selected', 'true');
});

test('Alt+Down only opens, Page keys jump, caret keys return to the text, and Tab chooses', async () => {
  const { state } = await startFruit();
  await press('Tab', 'Alt+ArrowDown');
  await expectExpanded(true);
  await expectActive(undefined);
  await press('PageDown');
  await expectActive('Crème brûlée');
  await press('Home');
  await expectActive(undefined);
  await press('ArrowDown', 'Tab');
  await expect.element(page.getByRole('button', { name: 'Next' })).toHaveFocus();
  await expectExpanded(false);
  expect(state.value).toBe('Apple');
});

test('one Escape closes the list, and a second puts the text back', async () => {
  const { state } = await startFruit('', { value: 'Cherry' });
  await press('Tab');
  await userEvent.keyboard('ap{ArrowDown}{Escape}');
  await expectExpanded(false);
  await expect.element(combobox).toHaveValue('ap');
  await press('Escape');
  await expect.element(combobox).toHaveValue('Cherry');
  expect(state.value).toBe('Cherry');
});

test('keys during IME composition are left to the IME', async () => {
  const { state } = await startFruit();
  await press('Tab', 'ArrowDown');
  await expectActive('Apple');
  // No driver has an input method.
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter', 'Escape']) {
    expect(
      combobox
        .element()
        .dispatchEvent(new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true, cancelable: true })),
    ).toBe(true);
  }
  await settled();
  await expectActive('Apple');
  expect(state.value).toBeUndefined();
});

test('a disabled option is reached but not chosen', async () => {
  const { state } = await startFruit('', { options: [{ label: 'Apple', disabled: true }, { label: 'Pear' }] });
  await press('Tab', 'ArrowDown', 'Enter');
  await expect.element(option('Apple')).toHaveAttribute('aria-disabled', 'true');
  await option('Apple').click();
  await expectActive('Apple');
  await press('Tab');
  await expectExpanded(false);
  expect(state.value).toBeUndefined();
});

test('select-only: Space and Enter open and choose, arrows stop at the ends, and Escape keeps the value', async () => {
  const { state, spoken } = await startFruit('select-only placeholder="Pick one"');
  await expect.element(combobox).toHaveTextContent('Pick one');
  await expect.element(combobox).toHaveAccessibleName('Fruit');
  await press('Tab', 'Space', 'ArrowUp');
  await expectActive('Apple');
  await press('End', 'ArrowDown');
  await expectActive('Crème brûlée');
  await press('Home', 'ArrowDown', 'Space');
  await expect.element(combobox).toHaveTextContent('Apricot');
  await expect.poll(() => spoken).toEqual(['Apricot, selected']);
  await expectExpanded(false);
  await press('Enter', 'ArrowDown');
  await expectActive('Banana');
  await press('Escape');
  await expectExpanded(false);
  expect(state.value).toBe('Apricot');
});

test('select-only: a letter goes round the options that start with it, and a word finds one', async () => {
  const { state } = await startFruit('select-only');
  await press('Tab', 'b');
  await expectActive('Banana');
  await press('b');
  await expectActive('Blueberry');
  await press('Home', 'c', 'r');
  await expectActive('Crème brûlée');
  await press('Alt+ArrowUp');
  await expectExpanded(false);
  expect(state.value).toBe('Crème brûlée');
});
