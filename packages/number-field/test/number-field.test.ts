import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { findNumberField, useInput } from '@aurelia-a11y/testing';
import { click, eventually, mouseDown, mouseUp, press, realInput, render, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';

useInput(realInput);

const increase = page.getByRole('button', { name: 'Increase' });

async function mount(attributes: string, value: number | null = null, lang = 'en') {
  const { state, host } = await render(
    `<form lang.attr="lang" change.trigger="changes = changes + 1">
      <a11y-number-field label="Amount" name="amount" value.bind="value" ${attributes}></a11y-number-field>
    </form>`,
    { value, lang, changes: 0 },
    { register: [NumberFieldConfiguration] },
  );
  return { state, host, form: host.querySelector('form')!, field: await findNumberField('Amount') };
}

test('German 1.5 is one and a half, and the form gets a point and no grouping', async () => {
  const { state, form, field } = await mount('', null, 'de');
  await field.fill('1.5');
  expect([state.value, field.text]).toEqual([1.5, '1,5']);
  await field.fill('1.234,5');
  expect(new FormData(form).get('amount')).toBe('1234.5');
});

test('text with two readings stays through steps, with its cause and an example', async () => {
  const { state, field } = await mount('locale="de-CH"', 7);
  await field.fill('1,234');
  await field.increase();
  await click(increase);
  expect([state.value, field.value, field.text]).toEqual([null, null, '1,234']);
  expect(field.message).toMatch(/decimals or thousands.*1.234\.5/);
});

test('Backspace in 1,234 does not give 1.23', async () => {
  const { state, field } = await mount('', 1234);
  await press('Tab', 'End', 'Backspace', 'Tab');
  await eventually(() => expect([state.value, field.text]).toEqual([null, '1,23']));
});

test('a button steps from typed text, in one change, and focus stays in the input', async () => {
  const { state, field } = await mount('', null, 'de-DE');
  await press('Tab');
  await userEvent.keyboard('1,1');
  await click(increase);
  await eventually(() => expect([state.value, field.text, state.changes]).toEqual([2.1, '2,1', 1]));
  expect(field.element).toHaveFocus();
});

test.each([
  ['', 1.9, ['ArrowDown'], 0.9],
  ['step="0.1"', 0, ['ArrowUp', 'ArrowUp', 'ArrowUp'], 0.3],
  ['step="0.1"', 0.1 + 0.2, ['ArrowUp'], 0.4],
  ['max="15"', 1, ['PageUp', 'PageUp', 'PageDown'], 5],
  ['min="3"', null, ['ArrowDown'], 3],
  ['max="10"', 50, ['ArrowUp'], 50],
  ['max="10"', 50, ['ArrowDown'], 10],
  [`format.bind="{ style: 'percent' }"`, 0.06, ['ArrowUp'], 0.07],
  ['min="0" max="9"', 5, ['Home', 'End', 'Shift+ArrowUp'], 5],
])('with [%s] from %s, %j gives %s', async (attributes, value, keys, result) => {
  const { state, field } = await mount(attributes, value);
  await press('Tab', ...keys);
  await settled();
  expect([state.value, field.value]).toEqual([result, result]);
});

test('a held button repeats up to the limit, where it is marked', async () => {
  const { state } = await mount('max="3"', 0);
  await mouseDown(increase);
  await eventually(() => expect(state.value).toBe(3));
  await mouseUp();
  await expect.element(increase).toHaveAttribute('aria-disabled', 'true');
});

test('a step with focus elsewhere, as by touch, is put in a live region', async () => {
  const { host, field } = await mount('', 4);
  (increase.element() as HTMLElement).click();
  expect(field.element).not.toHaveFocus();
  expect(host.querySelector('span[aria-live]')).toHaveTextContent('5');
});

test("the wheel and an input method's arrows are left alone", async () => {
  const { state, field } = await mount('', 5);
  await press('Tab');
  const init = { bubbles: true, cancelable: true };
  const wheel = new WheelEvent('wheel', { ...init, deltaY: 100 });
  const arrow = new KeyboardEvent('keydown', { ...init, key: 'ArrowDown', isComposing: true });
  expect([wheel, arrow].map(event => field.element.dispatchEvent(event))).toEqual([true, true]);
  expect(state.value).toBe(5);
});

test("the app's value is shown rounded and kept, and a typed one is neither rounded nor snapped", async () => {
  const { state, field } = await mount(`step="5" format.bind="{ style: 'currency', currency: 'USD' }"`, 1 / 3);
  await press('Tab', 'Tab');
  expect([state.value, field.text]).toEqual([1 / 3, '$0.33']);
  await field.fill('1.005');
  expect([state.value, field.text, field.message]).toEqual([1.005, '$1.005', '']);
});

test('the text and what is spoken follow the language', async () => {
  const { state, field } = await mount('', 1234.56789);
  state.lang = 'de';
  await expect.element(field.element).toHaveAttribute('aria-valuetext', '1.234,56789');
  expect([field.text, state.changes]).toEqual(['1.234,56789', 0]);
});

test.each(['ar-EG', 'fa', 'he', 'hi', 'fr', 'sv', 'de-CH'])("this engine's %s is read back", async lang => {
  const { state, field } = await mount(`format.bind="{ style: 'currency', currency: 'EUR' }"`, null, lang);
  field.element.value = (-1234567.5).toLocaleString(lang, { style: 'currency', currency: 'EUR' });
  field.element.dispatchEvent(new Event('change'));
  expect(state.value).toBe(-1234567.5);
});
