import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  combobox,
  compose,
  expectActive,
  expectExpanded,
  expectOptions,
  input,
  slowSource,
  start,
  startFruit,
} from './support.ts';

const shown = () => [input().value, input().value.slice(input().selectionStart!, input().selectionEnd!)];

test('free text: editing a chosen option and Enter commits the text', async () => {
  const { state } = await startFruit('free-text', { options: ['Green apple', 'Red apple'] });
  await press('Tab', 'ArrowDown', 'Enter');
  input().setSelectionRange(0, 6);
  await press('Delete', 'Enter');
  expect([state.value, input().value]).toEqual(['apple', 'apple']);
});

test.each(['', 'inline auto-highlight'])('free text: Escape and Enter submit what was typed, once: %s', async kind => {
  const sent: unknown[] = [];
  const send = (event: SubmitEvent) => void sent.push(new FormData(event.target as HTMLFormElement).get('q'));
  await start(
    `<form submit.trigger="send($event)">
      <a11y-combobox label="Search" name="q" free-text ${kind} options.bind="['Apple', 'Apricot']"></a11y-combobox>
      <button>Send</button>
    </form>`,
    { send },
  );
  await userEvent.keyboard('{Tab}ap{ArrowDown}{Escape}{Enter}');
  expect(sent).toEqual(['ap']);
});

test("free text never reaches the app's readers, and text that names an option gives that option", async () => {
  const options = [{ city: { name: 'Oslo' } }];
  const { state } = await startFruit('free-text text-of.bind="textOf"', {
    options,
    textOf: (one: (typeof options)[0]) => one.city.name,
  });
  await userEvent.keyboard('{Tab}oslo{Enter}');
  expect(state.value).toBe(options[0]);
  await userEvent.keyboard('fjord');
  await expectExpanded(false);
  await press('Escape', 'Tab');
  expect([state.value, input().value]).toEqual(['Oslofjord', 'Oslofjord']);
});

test('free text is the value even if the server fails', async () => {
  const { requests, options } = slowSource();
  const { state } = await startFruit('free-text debounce="60000"', { options });
  await userEvent.keyboard('{Tab}kiwi{Tab}');
  requests[0].reject(new Error('Offline'));
  await expect.poll(() => state.value).toBe('kiwi');
});

test.each(['', 'free-text'])('a late answer opens no list over a cleared field: %s', async kind => {
  const { requests, options } = slowSource();
  await startFruit(`${kind} debounce="0"`, { options });
  await userEvent.keyboard('{Tab}ab{Backspace}{Backspace}');
  for (const { resolve } of requests) resolve(['abc']);
  await settled();
  await expectExpanded(false);
  expect(input().value).toBe('');
});

test('free text: options that the app brings while the user types are offered', async () => {
  const { state } = await startFruit('free-text auto-highlight', { options: [] });
  await userEvent.keyboard('{Tab}ki');
  state.options = ['Kiwi'];
  await expectActive('Kiwi');
});

test('auto-highlight takes the first enabled match, or the one that is typed in full', async () => {
  const options = [{ label: 'Berlin', disabled: true }, { label: 'Bernau' }, { label: 'Bern' }];
  const { state, spoken } = await startFruit('auto-highlight', { options });
  await userEvent.keyboard('{Tab}ber');
  await expectActive('Bernau');
  await expect.poll(() => spoken).toContain('3 results available');
  await userEvent.keyboard('n{Enter}');
  expect(state.value).toBe(options[2]);
  await press('Control+a', 'Backspace', 'Tab');
  expect(state.value).toBeNull();
});

test("auto-highlight: Enter before the answer takes that answer's first option, not an older one", async () => {
  const { requests, options } = slowSource();
  const { state } = await startFruit('auto-highlight debounce="0"', { options });
  await userEvent.keyboard('{Tab}o');
  requests[0].resolve(['Odense', 'Oslo']);
  await expectActive('Odense');
  await userEvent.keyboard('s{Enter}');
  requests[1].resolve(['Oslo']);
  await expect.poll(() => state.value).toBe('Oslo');
});

test('inline fills in the rest, follows the arrows, and gives way to Backspace', async () => {
  const { state } = await startFruit('inline');
  await userEvent.keyboard('{Tab}ap');
  expect(shown()).toEqual(['apple', 'ple']);
  await expect.element(combobox).toHaveAttribute('aria-autocomplete', 'both');
  await press('ArrowDown');
  expect(shown()).toEqual(['apricot', 'ricot']);
  await press('Backspace');
  expect(shown()).toEqual(['ap', '']);
  await userEvent.keyboard('r{End}');
  await click({ x: innerWidth - 5, y: innerHeight - 5 });
  expect([state.value, input().value]).toEqual(['Apricot', 'Apricot']);
});

test.each([
  ['strass', 'Straße', 'e'],
  ['new ', 'New York', 'York'],
  ['york', 'New York', ''],
  ['cafe', 'Cafe\u0301 noir', ' noir'],
])('inline: %j in %j goes on with %j', async (typed, text, rest) => {
  await startFruit('inline', { options: [text] });
  await userEvent.keyboard(`{Tab}${typed}`);
  expect(shown()).toEqual([typed + rest, rest]);
});

test('inline leaves a composition alone, and a caret that has moved before the answer', async () => {
  const { requests, options } = slowSource();
  await startFruit('inline debounce="0"', { options });
  await press('Tab');
  compose('a');
  requests[0].resolve(['Apple']);
  await expectOptions('Apple');
  expect(input().value).toBe('a');
  await press('p', 'ArrowLeft');
  requests[1].resolve(['Apricot']);
  await expectOptions('Apricot');
  expect(input().value).toBe('ap');
});

test('value-of and group-of: the value is an id, and only groups with a match are shown', async () => {
  const options = [
    { id: 0, name: 'Oslo', land: 'Norway' },
    { id: 1, name: 'Lund', land: 'Sweden' },
    { id: 2, name: 'Bergen', land: 'Norway' },
  ];
  const { state } = await startFruit('value-of="id" group-of="land" autocomplete="address-level2"', {
    options,
    value: 0,
  });
  await expect.element(combobox).toHaveValue('Oslo');
  await expect.element(combobox).toHaveAttribute('autocomplete', 'address-level2');
  await press('Tab', 'ArrowDown');
  await expectOptions('Oslo', 'Bergen', 'Lund');
  await combobox.fill('lu');
  await expect.element(page.getByRole('group')).toHaveAccessibleName('Sweden');
  await press('ArrowDown', 'Enter');
  expect(state.value).toBe(1);
});
