import { IMessages } from '@aurelia-a11y/core';
import { findDateField } from '@aurelia-a11y/testing';
import { click, eventually, press, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectFocusOnDay, renderForm } from './support.ts';

const input = page.getByRole('textbox', { name: 'Due' });
const button = page.getByRole('button', { name: 'Choose date' });
const dialog = page.getByRole('dialog', { name: 'Choose date' });

function renderField(attributes = '', state: Record<string, unknown> = {}) {
  const markup = `<a11y-date-field label="Due" name="due" value.bind="value" ${attributes}></a11y-date-field>`;
  return renderForm<Record<string, unknown>>(markup, { value: '2025-03-12', ...state });
}

test('a British date keeps its day and month, also when its last digit is typed again', async () => {
  const { state } = await renderField('lang="en-GB"', { value: null });
  await expect.element(input).toHaveAccessibleDescription('DD/MM/YYYY');
  await press('Tab');
  await userEvent.keyboard('01/12/1988{Tab}');
  expect(state.value).toBe('1988-12-01');
  await press('Shift+Tab', 'End', 'Backspace', '8', 'Tab');
  expect(state.value).toBe('1988-12-01');
  await expect.element(input).toHaveValue('01/12/1988');
});

test.each([
  ['a Date', new Date(2018, 7, 28, 23, 59)],
  ['a late time in the west', '2018-08-28T23:30:00-08:00'],
  ['an early time in the east', '2018-08-28T00:30:00+13:00'],
])('%s is shown, selected and submitted as its own day, and the app keeps it', async (_, value) => {
  const { state, entries } = await renderField('', { value });
  await expect.element(input).toHaveValue('08/28/2018');
  expect(entries()).toEqual([['due', '2018-08-28']]);
  await click(button);
  await expectFocusOnDay('2018-08-28');
  await press('Enter');
  await expect.element(button).toHaveFocus();
  expect(state.value).toBe(value);
});

test.each([
  ['13/03/2025', 'There is no such month'],
  ['2/31/2025', 'That month has no such day'],
  ['3/12/2025 maybe', '“maybe” is not understood'],
])('"%s" stays, and its message names the cause and shows an example', async (text, cause) => {
  const { state } = await renderField();
  const field = await findDateField('Due');
  await field.fill(text);
  expect([field.text, field.isInvalid, state.value]).toEqual([text, true, null]);
  expect(field.description).toMatch(new RegExp(`${cause}.*Example: 12/31/\\d{4}`));
});

test('the limits and unavailable days make a kept value invalid, as they change', async () => {
  const { state, form } = await renderField('min.bind="min" is-unavailable.bind="test"', { min: '2025-04-01' });
  await expect.element(input).toHaveAccessibleDescription(/Enter 04\/01\/2025 or later/);
  Object.assign(state, { min: null, test: (day: string) => day === '2025-03-12' });
  await expect.element(input).toHaveAccessibleDescription(/unavailable/);
  state.test = null;
  await eventually(() => expect([form.checkValidity(), state.value]).toEqual([true, '2025-03-12']));
});

test('a test of days that throws earns one warning', async () => {
  await renderField('is-unavailable.bind="test"', { test: () => JSON.parse('') });
  await expect.element(input).toHaveAccessibleDescription(/unavailable/);
  expect(takeWarnings()).toEqual([expect.stringContaining('is-unavailable threw')]);
});

test('the text and the pattern follow the language', async () => {
  const { form, container } = await renderField();
  form.lang = 'de';
  container.get(IMessages).use({ datePatternDay: 'TT', datePatternYear: 'JJJJ' });
  await expect.element(input).toHaveValue('12.03.2025');
  await expect.element(input).toHaveAccessibleDescription('TT.MM.JJJJ');
});

test('the calendar opens on the typed day, and a pick is one change that returns focus', async () => {
  const { state, form } = await renderField();
  await press('Tab');
  await userEvent.keyboard('7/4/26');
  await press('Alt+ArrowDown');
  await expectFocusOnDay('2026-07-04');
  const events: string[] = [];
  for (const type of ['input', 'change', 'submit']) form.addEventListener(type, () => events.push(type));
  await press('PageDown', 'ArrowRight', 'Enter');
  await expect.element(input).toHaveFocus();
  await expect.element(input).toHaveValue('08/05/2026');
  await expect.element(dialog).not.toBeInTheDocument();
  expect([state.value, events]).toEqual(['2026-08-05', ['input', 'change']]);
});

test('Escape keeps unreadable text, and a pick replaces it', async () => {
  const { state } = await renderField('min="2025-03-01" max="2025-03-31"');
  const field = await findDateField('Due');
  await field.fill('soon');
  await click(button);
  await expect.element(button).toHaveAttribute('aria-expanded', 'true');
  await press('Escape');
  await expect.element(button).toHaveFocus();
  expect(field.text).toBe('soon');
  await field.pick('2025-03-20');
  expect([field.text, field.isInvalid, state.value]).toEqual(['03/20/2025', false, '2025-03-20']);
});

test('a calendar that is opened again at once starts from the value', async () => {
  await renderField();
  await press('Tab', 'Tab', 'Enter');
  await expectFocusOnDay('2025-03-12');
  await press('PageDown', 'Escape', 'Enter');
  await expectFocusOnDay('2025-03-12');
});

test('a vetoed pick leaves the value and its text', async () => {
  const { state } = await renderField('a11y-change.trigger="$event.preventDefault()"');
  const field = await findDateField('Due');
  await field.pick('2025-03-20');
  expect([field.text, state.value]).toEqual(['03/12/2025', '2025-03-12']);
});

test('the calendar closes when Tab leaves it, and on a second click of the button', async () => {
  await renderField();
  await click(button);
  await expectFocusOnDay('2025-03-12');
  await press('Tab');
  await expect.element(page.getByRole('button', { name: 'After' })).toHaveFocus();
  await expect.element(dialog).not.toBeInTheDocument();
  await click(button);
  await expect.element(dialog).toBeVisible();
  await click(button);
  await expect.element(dialog).not.toBeInTheDocument();
});

test('turning read-only closes the calendar with focus in the input, and it stays closed', async () => {
  const { state } = await renderField('readonly.bind="isLocked"', { isLocked: false });
  await click(button);
  await expectFocusOnDay('2025-03-12');
  state.isLocked = true;
  await expect.element(input).toHaveFocus();
  await press('Alt+ArrowDown');
  await settled();
  await expect.element(dialog).not.toBeInTheDocument();
});

test('the Enter that ends a composition reads nothing', async () => {
  const { state } = await renderField('lang="ja"');
  await press('Tab');
  const element = input.element() as HTMLInputElement;
  element.value = '2026年1月2日';
  element.dispatchEvent(new InputEvent('input', { isComposing: true, bubbles: true }));
  element.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }));
  expect(state.value).toBe('2025-03-12');
  await press('Enter');
  expect(state.value).toBe('2026-01-02');
});

test('the app may remove the field on hearing of a pick', async () => {
  const { state } = await renderField('if.bind="isShown" change.trigger="isShown = false"', { isShown: true });
  const field = await findDateField('Due');
  await field.pick('2025-03-20');
  await expect.element(input).not.toBeInTheDocument();
  expect(state.value).toBe('2025-03-20');
});
