import { FormConfiguration } from '@aurelia-a11y/form';
import { click, eventually, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { type ControlFixture, mountControl, type MountedControl, removable, tabIn, valueOf } from './fixture.ts';

async function typeOver(mounted: MountedControl, text: string): Promise<HTMLInputElement> {
  const input = mounted.part as HTMLInputElement;
  await tabIn(mounted);
  input.select();
  await userEvent.keyboard(text);
  return input;
}

export function typedTextTests(fixture: ControlFixture, typed: NonNullable<ControlFixture['typed']>): void {
  const { first, second } = fixture;

  test.each(['Enter', 'Tab'])('typed text is read on %s, and not before', async key => {
    const mounted = await mountControl(fixture);
    await typeOver(mounted, typed.second);
    expect(mounted.state.value).toEqual(first.value);
    await press(key);
    await eventually(() => expect(mounted.state.value).toEqual(second.value));
    expect(mounted.events.map(({ type }) => type)).toEqual(['a11y-change', 'input', 'change']);
  });

  test('a submit by script reads the text first, and is refused if that is unreadable', async () => {
    const mounted = await mountControl(fixture);
    const submitted: string[][] = [];
    mounted.form.addEventListener('submit', () => submitted.push(mounted.entries()));
    await typeOver(mounted, typed.second);
    mounted.form.requestSubmit();
    const input = await typeOver(mounted, typed.unreadable);
    mounted.form.requestSubmit();
    expect(submitted).toEqual([second.entries]);
    expect([input.value, input.validity.valid]).toEqual([typed.unreadable, false]);
  });

  test.each(['disabled', 'isFieldsetDisabled', 'readonly'] as const)('typed text outlasts %s', async lock => {
    const mounted = await mountControl(fixture);
    await typeOver(mounted, typed.second);
    mounted.state[lock] = true;
    await settled();
    await click(page.getByRole('button', { name: 'Before' }));
    mounted.state[lock] = false;
    await eventually(() => expect(mounted.state.value).toEqual(second.value));
  });

  test('typed text is read when the app removes the control', async () => {
    const mounted = await mountControl(fixture, removable);
    await typeOver(mounted, typed.second);
    Object.assign(mounted.state, { isThere: false });
    await eventually(() => expect(mounted.state.value).toEqual(second.value));
  });

  test('text that a form filler sets with no focus is read', async () => {
    const { part, state } = await mountControl(fixture);
    (part as HTMLInputElement).value = typed.second;
    for (const type of ['input', 'change']) part.dispatchEvent(new Event(type, { bubbles: true }));
    await eventually(() => expect(state.value).toEqual(second.value));
  });

  test.each(['alone', 'in a field'])('unreadable text stays, with one message, until a reset: %s', async place => {
    const around = (control: string): string => `<a11y-field label="Choice">${control}</a11y-field>`;
    const inField = { naming: '', around, register: [FormConfiguration] };
    const mounted = await mountControl(fixture, place === 'alone' ? {} : inField);
    const input = await typeOver(mounted, typed.unreadable);
    await press('Tab');
    await settled();
    const message = input.validationMessage;
    expect([input.value, mounted.state.value, mounted.form.checkValidity()]).toEqual([typed.unreadable, null, false]);
    await expect.element(input).toHaveAttribute('aria-invalid', 'true');
    await expect.element(input).toHaveAccessibleDescription(expect.stringContaining(message));
    expect(page.elementLocator(mounted.form).getByText(message).elements()).toHaveLength(1);

    mounted.form.reset();
    await expect.element(input).not.toHaveAttribute('aria-invalid', 'true');
    expect([mounted.state.value, mounted.form.checkValidity()]).toEqual([first.value, true]);
  });

  test("the app's next value replaces unreadable text, and blank text is null", async () => {
    const mounted = await mountControl(fixture);
    const input = await typeOver(mounted, `${typed.unreadable}{Enter}`);
    await eventually(() => expect(mounted.state.value).toBeNull());
    mounted.state.value = valueOf(second);
    await eventually(() => expect(input.validationMessage).toBe(''));
    expect(input.value).not.toBe(typed.unreadable);
    await typeOver(mounted, ' {Enter}');
    await eventually(() => expect([mounted.state.value, input.validationMessage]).toEqual([null, '']));
  });

  const { outOfRange } = typed;
  if (!outOfRange) return;
  test('a value past a limit is kept, and is invalid', async () => {
    const mounted = await mountControl(fixture);
    const input = await typeOver(mounted, `${outOfRange.text}{Tab}`);
    await eventually(() => expect(mounted.state.value).toEqual(outOfRange.value));
    expect(input.validity.customError).toBe(true);
  });
}
