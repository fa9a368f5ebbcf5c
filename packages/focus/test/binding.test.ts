import { press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectFocus, expectVisits, start } from './support.ts';

test('the flag moves focus, and the user moves the flag', async () => {
  const { state } = await start('<input aria-label="Name" a11y-focus.bind="on"><button>Next</button>', { on: false });
  state.on = true;
  await expectFocus('Name');
  await expectVisits('Tab', 'Next');
  expect(state.on).toBe(false);
  await expectVisits('Shift+Tab', 'Name');
  expect(state.on).toBe(true);
  state.on = false;
  await expectFocus('body');
});

test('with show.bind on the same property, true focuses it, and false leaves focus nearby', async () => {
  const { state } = await start(
    '<button>Search</button><input aria-label="Name" a11y-focus.bind="on" show.bind="on">',
    { on: false },
  );
  state.on = true;
  await expectFocus('Name');
  state.on = false;
  await expectFocus('Search');
});

test('it waits until the element is shown and enabled, however late', async () => {
  const template = '<div show.bind="shown"><input aria-label="Name" a11y-focus.bind="on" disabled.bind="locked"></div>';
  const { state } = await start(template, { on: true, shown: false, locked: true });
  state.shown = true;
  await settled();
  await expectFocus('body');
  state.locked = false;
  await expectFocus('Name');
});

test('a bare attribute focuses, and a from-view binding does not', async () => {
  await start('<input aria-label="Bare" a11y-focus><input aria-label="Watched" a11y-focus.from-view="on">');
  await expectFocus('Bare');
});

test('on a wrapper it focuses the first control, and tracks focus within', async () => {
  const { state } = await start(
    '<div a11y-focus.bind="on"><button disabled>Off</button><button>A</button><button>B</button></div><button>Out</button>',
    { on: true },
  );
  await expectFocus('A');
  await expectVisits('Tab', 'B');
  expect(state.on).toBe(true);
  await expectVisits('Tab', 'Out');
  expect(state.on).toBe(false);
});

test('a click on the background clears the flag', async () => {
  const { state } = await start('<input aria-label="Name" a11y-focus.bind="on"><p>Text</p>', { on: true });
  await expectFocus('Name');
  await page.getByText('Text').click();
  await expect.poll(() => state.on).toBe(false);
  await expectFocus('body');
});

test('leaving the window keeps the flag and the focus', async () => {
  const { state } = await start('<input aria-label="Name" a11y-focus.bind="on">', { on: true });
  await expectFocus('Name');
  // No driver can switch windows. These are the events of a switch, in which the active element stays.
  const input = document.activeElement;
  input.dispatchEvent(new FocusEvent('blur'));
  input.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  window.dispatchEvent(new FocusEvent('blur'));
  await settled();
  expect(state.on).toBe(true);
  await expectFocus('Name');
});

test('growing or reordering a repeat keeps the focus, the flag and the caret', async () => {
  const first = { name: 'A', on: true };
  const { state } = await start(
    '<input repeat.for="row of rows; key: name" aria-label.bind="row.name" a11y-focus.bind="row.on">',
    { rows: [first] },
  );
  await press('x', 'y', 'ArrowLeft');
  for (const change of [
    () => state.rows.push({ name: 'B' }),
    () => (state.rows = [{ name: 'C' }, ...state.rows]),
    () => state.rows.reverse(),
    () => state.rows.sort((a, b) => a.name.localeCompare(b.name)),
  ]) {
    change();
    await settled();
    await expectFocus('A');
    expect(first.on).toBe(true);
  }
  await press('z');
  await expect.element(page.getByRole('textbox', { name: 'A' })).toHaveValue('xzy');
});

test('a field that replaces its Edit button takes focus, and gives it back', async () => {
  await start(
    `
    <button>Other</button>
    <input if.bind="editing" aria-label="Name" a11y-focus keydown.trigger="editing = $event.key !== 'Escape'">
    <button else click.trigger="editing = true">Edit</button>
    <button>Last</button>`,
    { editing: false },
  );
  await button('Edit').click();
  await expectFocus('Name');
  await expectVisits('Escape', 'Edit');
});
