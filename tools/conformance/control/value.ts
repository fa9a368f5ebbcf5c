import { eventually, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { type ControlFixture, mountControl, removable, tabIn, tryChange, valueOf } from './fixture.ts';

export function valueTests(fixture: ControlFixture): void {
  const { first, second, empty } = fixture;

  test("the form follows the app's value and name, and no event fires", async () => {
    const { state, entries, events, part } = await mountControl(fixture);
    const firstShown = fixture.shown(part);
    expect(entries()).toEqual(first.entries);
    for (const sample of empty ? [empty, second] : [second]) {
      state.value = valueOf(sample);
      await eventually(() => expect(entries()).toEqual(sample.entries));
      await eventually(() => expect(fixture.shown(part)).not.toEqual(firstShown));
    }
    state.name = 'other';
    await eventually(() => expect([entries(), entries('other')]).toEqual([[], second.entries]));
    expect(events).toEqual([]);
  });

  test('a11y-change comes first, then input and change, which find the new value in the form', async () => {
    const mounted = await mountControl(fixture);
    const { state, form, control, events, entries } = mounted;
    const previous = state.value;
    const seen: unknown[] = [];
    control.addEventListener('a11y-change', () => seen.push(state.value));
    form.addEventListener('change', () => seen.push(entries()));
    await tryChange(fixture, mounted);
    await eventually(() => expect(events.map(({ type }) => type)).toEqual(['a11y-change', 'input', 'change']));
    expect((events[0] as CustomEvent).detail).toEqual({ value: second.value, previous: first.value });
    expect(seen).toEqual([first.value, second.entries]);
    expect(state.value).toEqual(second.value);
    expect(previous, 'the old value is not changed in place').toEqual(first.value);
  });

  test('the app may remove it on hearing of a change', async () => {
    const mounted = await mountControl(fixture, removable);
    mounted.form.addEventListener('input', () => Object.assign(mounted.state, { isThere: false }));
    await tryChange(fixture, mounted);
    expect(mounted.control).not.toBeInTheDocument();
    expect(mounted.state.value).toEqual(fixture.second.value);
  });

  test('a veto keeps the value, on screen too', async () => {
    const mounted = await mountControl(fixture);
    const firstShown = fixture.shown(mounted.part);
    mounted.control.addEventListener('a11y-change', event => event.preventDefault());
    await tryChange(fixture, mounted);
    await eventually(() => expect(mounted.events.map(({ type }) => type)).toEqual(['a11y-change']));
    expect([mounted.state.value, mounted.entries()]).toEqual([first.value, first.entries]);
    await eventually(() => expect(fixture.shown(mounted.part)).toEqual(firstShown));
  });

  test('a reset brings the first value back, in a shadow root too, unless it is cancelled', async () => {
    const mounted = await mountControl(fixture, { shadow: true });
    const { state, form, part, events, entries } = mounted;
    const firstShown = fixture.shown(part);
    await tryChange(fixture, mounted);
    await eventually(() => expect(state.value).toEqual(second.value));
    form.addEventListener('reset', event => event.preventDefault(), { once: true });
    form.reset();
    await settled();
    expect(entries()).toEqual(second.entries);

    events.length = 0;
    form.reset();
    await settled();
    expect([state.value, entries(), fixture.shown(part), events]).toEqual([first.value, first.entries, firstShown, []]);
  });

  test.each(['disabled', 'isFieldsetDisabled'] as const)('%s: no Tab stop and no entry, until it ends', async flag => {
    const mounted = await mountControl(fixture);
    const { state, entries, hasFocus } = mounted;
    state[flag] = true;
    await settled();
    await tabIn(mounted);
    expect([hasFocus(), entries()]).toEqual([false, []]);
    state[flag] = false;
    await settled();
    await tryChange(fixture, mounted);
    await eventually(() => expect(entries()).toEqual(second.entries));
  });

  test('readonly: it takes focus and is submitted, but does not change', async () => {
    const mounted = await mountControl(fixture, { state: { readonly: true } });
    const firstShown = fixture.shown(mounted.part);
    await tabIn(mounted);
    expect(mounted.hasFocus()).toBe(true);
    await tryChange(fixture, mounted);
    expect([mounted.state.value, mounted.entries(), mounted.events]).toEqual([first.value, first.entries, []]);
    expect(fixture.shown(mounted.part)).toEqual(firstShown);
  });

  if (empty) {
    test('required: the form is invalid while it is empty and could be filled, and reporting focuses it', async () => {
      const { state, form, hasFocus } = await mountControl(fixture, { state: { value: valueOf(empty) } });
      const expectValid = (isValid: boolean): Promise<void> =>
        eventually(() => expect(form.checkValidity()).toBe(isValid));
      await expectValid(true);
      state.required = true;
      await expectValid(false);
      for (const flag of ['disabled', 'isFieldsetDisabled', 'readonly'] as const) {
        state[flag] = true;
        await expectValid(true);
        state[flag] = false;
        await expectValid(false);
      }
      form.reportValidity();
      await eventually(() => expect(hasFocus()).toBe(true));
      expect(document.activeElement!.closest('[aria-hidden=true]')).toBeNull();
      state.value = valueOf(first);
      await expectValid(true);
    });
  }

  if (Array.isArray(second.value)) {
    test('a list that the app changes in place is followed, and a reset undoes that', async () => {
      const { state, form, part, entries, events } = await mountControl(fixture);
      const firstShown = fixture.shown(part);
      const list = state.value as unknown[];
      list.splice(0, list.length, ...(second.value as unknown[]));
      await eventually(() => expect(entries()).toEqual(second.entries));
      await eventually(() => expect(fixture.shown(part)).not.toEqual(firstShown));
      form.reset();
      await eventually(() => expect([state.value, entries()]).toEqual([first.value, first.entries]));
      expect(events).toEqual([]);
    });
  }
}
