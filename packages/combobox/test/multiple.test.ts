import { FormConfiguration } from '@aurelia-a11y/form';
import { press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  combobox,
  compose,
  expectActive,
  expectChips,
  expectExpanded,
  expectOptions,
  fruit,
  input,
  listbox,
  option,
  slowSource,
  start,
  startFruit,
} from './support.ts';

const removeButton = (text: string) => page.getByRole('button', { name: `Remove ${text}`, exact: true });

function paste(text: string) {
  // Firefox drops the data of an event that a script has made.
  const event = new Event('paste', { bubbles: true, cancelable: true });
  input().dispatchEvent(Object.assign(event, { clipboardData: { getData: () => text } }));
}

test('a click on a match gives one chip, an empty input with focus, and the whole list', async () => {
  const { state, spoken } = await startFruit('multiple');
  await userEvent.keyboard('{Tab}ch');
  await option('Cherry').click();
  await expectChips('Cherry');
  await expectOptions(...fruit);
  expect([state.value, input().value]).toEqual([['Cherry'], '']);
  await expect.element(combobox).toHaveFocus();
  await expect.element(combobox).toHaveAccessibleDescription('Cherry, selected');
  await expect.element(listbox).toHaveAttribute('aria-multiselectable', 'true');
  await expect.poll(() => spoken).toContain('Cherry, selected');
});

test.each(['', 'select-only'])('Enter toggles and stays open, and Tab changes nothing: %s', async kind => {
  const { state } = await startFruit(`multiple ${kind}`);
  await press('Tab', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter', 'ArrowUp', 'Enter');
  await expectActive('Apple');
  await expect.element(option('Apple')).toHaveAttribute('aria-selected', 'false');
  await press('Tab');
  await expectExpanded(false);
  expect(state.value).toEqual(['Apricot']);
});

test.each([
  ['ltr', 'ArrowLeft'],
  ['rtl', 'ArrowRight'],
])('%s: %s leads to the chips, and focus goes on from one that is removed', async (dir, back) => {
  const { state, spoken } = await startFruit(`multiple dir="${dir}"`, { value: ['Apple', 'Banana'] });
  await press('Tab', back, back, 'Enter');
  await expect.element(removeButton('Banana')).toHaveFocus();
  expect(state.value).toEqual(['Banana']);
  await expect.poll(() => spoken).toContain('Apple, removed');
  await press('Space');
  await expectChips();
  await expect.element(combobox).toHaveFocus();
});

test('Backspace removes the last chip, but not while it is held down, and a letter on a chip is typed', async () => {
  await startFruit('multiple', { value: ['Apple', 'Banana'] });
  await press('Tab', 'x', 'Backspace');
  input().dispatchEvent(new KeyboardEvent('keydown', { key: 'Backspace', repeat: true, bubbles: true }));
  await press('Backspace');
  await expectChips('Apple');
  await press('ArrowLeft', 'c');
  await expect.element(combobox).toHaveValue('c');
});

test('the app removes the focused chip, and focus goes to the input', async () => {
  const { state } = await startFruit('multiple', { value: ['Apple', 'Banana'] });
  await press('Tab', 'ArrowLeft');
  (state.value as string[]).pop();
  await expect.element(combobox).toHaveFocus();
});

test('typed text outlasts a click on a chip, and leaving, which makes it invalid', async () => {
  await startFruit('multiple', { value: ['Apple'] });
  await userEvent.keyboard('{Tab}kiwi');
  await removeButton('Apple').click();
  await press('Tab');
  await expect.element(combobox).toHaveAccessibleDescription(/“kiwi” is not an available option/);
  expect([input().value, input().validity.valid]).toEqual(['kiwi', false]);
  await combobox.fill('banana');
  await press('Tab');
  await expectChips('Banana');
  expect(input().validity.valid).toBe(true);
});

test('auto-highlight never removes a chip whose text is typed again', async () => {
  const { state } = await startFruit('multiple auto-highlight');
  await userEvent.keyboard('{Tab}ban{Enter}ban{Enter}');
  expect([state.value, input().value]).toEqual([['Banana'], '']);
});

test('ids from a server get their texts, and keep them when other options are listed', async () => {
  const { requests, options } = slowSource();
  const { state } = await startFruit('multiple value-of="id" debounce="0"', { options, value: [1] });
  requests[0].resolve([{ id: 1, name: 'Amara' }]);
  await expectChips('Amara');
  await press('Tab', 'm');
  requests[1].resolve([{ id: 2, name: 'Mei' }]);
  await option('Mei').click();
  requests[2].resolve([]);
  await expectOptions();
  await expectChips('Amara', 'Mei');
  expect(state.value).toEqual([1, 2]);
});

test.each(['', 'select-only'])('chips satisfy a required field: %s', async kind => {
  const { state } = await start(
    `<form a11y-form a11y-submit.trigger="sent = true">
      <a11y-field label="Fruit" required><a11y-combobox multiple ${kind} value.bind="['Apple']"></a11y-combobox></a11y-field>
      <button>Send</button>
    </form>`,
    { sent: false },
    FormConfiguration,
  );
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(() => state.sent).toBe(true);
});

test('tags: Enter, a comma and leaving add, with no list and no duplicates', async () => {
  const { state } = await startFruit('multiple free-text', { options: undefined });
  await userEvent.keyboard('{Tab}red{Enter}green, red,,blue');
  await expectExpanded(false);
  await press('Tab');
  expect([state.value, input().value]).toEqual([['red', 'green', 'blue'], '']);
});

test.each(['red, green, red', 'red\r\ngreen\n', 'red\tgreen', 'red、green'])('tags: %j is split', async text => {
  await startFruit('multiple free-text');
  await press('Tab');
  paste(text);
  await expectChips('red', 'green');
  expect(input().value).toBe('');
});

test('tags: a comma waits for the end of a composition', async () => {
  await startFruit('multiple free-text');
  await press('Tab');
  compose('赤、青');
  input().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }));
  await settled();
  await expectChips();
  input().dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
  await expectChips('赤');
  expect(input().value).toBe('青');
});

test('tags: text that the app refuses, or that names a disabled option, stays', async () => {
  const { state } = await startFruit(
    'multiple free-text a11y-change.trigger="$event.detail.value.includes(\'bad\') && $event.preventDefault()"',
    { options: [{ label: 'Locked', disabled: true }] },
  );
  await userEvent.keyboard('{Tab}bad{Enter}');
  expect([input().value, input().validity.valid]).toEqual(['bad', false]);
  input().select();
  paste('locked, good');
  expect([state.value, input().value]).toEqual([['good'], 'locked']);
});

test('a label around it belongs to the input, and not to a chip', async () => {
  const { state } = await start(
    '<label><b>Fruit</b><a11y-combobox multiple value.bind="value"></a11y-combobox></label>',
    { value: ['Apple'] },
  );
  await page.getByText('Fruit').click();
  await expect.element(combobox).toHaveFocus();
  expect(state.value).toEqual(['Apple']);
});

test('tags beside ids ask a server for nothing more', async () => {
  const { requests, options } = slowSource();
  const { state } = await startFruit('multiple free-text value-of="id" debounce="60000"', { options });
  await userEvent.keyboard('{Tab}a{Escape}{Enter}b{Escape}{Enter}{Backspace}');
  expect([state.value, requests]).toEqual([['a'], []]);
});
