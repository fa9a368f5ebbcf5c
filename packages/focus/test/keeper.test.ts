import { settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectFocus, expectVisits, focusedName, start } from './support.ts';

const rows = (...names) => names.map(name => ({ name }));
const controls = `
  <button if.bind="!$first" aria-label="Raise \${row.name}">Raise</button>
  <button aria-label="Edit \${row.name}">Edit</button>
  <button aria-label="Remove \${row.name}" disabled.bind="row.off" click.trigger="rows.splice($index, 1)">Remove</button>`;
const list = (fallback = '') => `
  <ul aria-label="Files" a11y-focus-keeper="${fallback}"><li repeat.for="row of rows" hide.bind="row.hidden">${controls}</li></ul>
  <p>Text</p><button>Other</button><button id="add">Add</button>`;

test.for([false, true])(
  'removal goes to the next row, then the previous, then the fallback (shadow root: %s)',
  async shadow => {
    await start(list('#add'), { rows: rows('A', 'B', 'C') }, { shadow });
    await button('Remove B').click();
    await expectFocus('Remove C');
    await expectVisits('Enter', 'Remove A', 'Add');
  },
);

test('with no fallback the container takes focus, and gives its tabindex back', async () => {
  const { host } = await start(list(), { rows: rows('A') });
  await button('Remove A').click();
  await expectFocus('Files');
  await expectVisits('Tab', 'Other');
  expect(host.querySelector('ul')).not.toHaveAttribute('tabindex');
});

test('disabling, hiding and replacing every row count too', async () => {
  const { state } = await start(list(), { rows: rows('A', 'B', 'C', 'D') });
  button('Remove A').element().focus();
  state.rows[0].off = true;
  await expectFocus('Remove B');
  state.rows[1].hidden = true;
  await expectFocus('Remove C');
  state.rows = rows('W', 'X', 'Y', 'Z');
  await expectFocus('Remove Y');
});

test("on a table, the rows are its body's", async () => {
  await start(
    `<table a11y-focus-keeper><tbody><tr repeat.for="row of rows"><td>${controls}</td></tr></tbody></table>`,
    { rows: rows('A', 'B') },
  );
  await button('Remove A').click();
  await expectFocus('Remove B');
});

test('focus that the user or the app moved away is left alone', async () => {
  const { state } = await start(list(), { rows: rows('A', 'B', 'C') });
  await button('Edit A').click();
  await page.getByText('Text').click();
  state.rows.shift();
  await settled();
  expect(focusedName()).toBe('body');

  await button('Edit B').click();
  state.rows.shift();
  button('Add').element().focus();
  await settled();
  expect(focusedName()).toBe('Add');
});

test('when the keeper itself goes, focus goes to the nearest control', async () => {
  const { state } = await start(
    '<button>Far</button><div if.bind="on" a11y-focus-keeper><button>A</button></div><button>Near</button>',
    { on: true },
  );
  await button('A').click();
  state.on = false;
  await expectFocus('Near');
});

test('a control that hides as it is left does not hijack the move', async () => {
  await start(
    '<div a11y-focus-keeper><button hide.bind="left" blur.trigger="left = true">A</button><button>B</button></div><button>Out</button>',
    { left: false },
  );
  await button('A').click();
  await button('Out').click();
  await settled();
  expect(focusedName()).toBe('Out');
});
