import { click, eventually, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { columns, many, people, start } from './support.ts';

const multiple = 'selection="multiple" selected.bind="selected"';
const all = () => page.getByRole('checkbox', { name: 'Select all rows' }).element() as HTMLInputElement;

test('checkboxes are named after their rows, Shift takes a range, and the count is spoken', async () => {
  const { state, hears } = await start(`${multiple} disabled-of.bind="row => row.age === 30"`);
  await click(page.getByRole('checkbox', { name: 'Select Ada' }));
  await hears('1 row selected');
  await click(page.getByRole('checkbox', { name: 'Select Dan' }), { modifiers: ['Shift'] });
  await hears('3 rows selected');
  expect(state.selected).toEqual([2, 4, 5]);
  await expect.element(page.getByRole('checkbox', { name: 'Select Eve' })).toBeDisabled();
  state.rows[2].age = 31;
  await expect.element(page.getByRole('checkbox', { name: 'Select Eve' })).toBeEnabled();
  await expect.element(page.getByRole('columnheader', { name: 'Selection', exact: true })).toBeVisible();
});

test('the header takes exactly the rows that a filter leaves', async () => {
  const { state, table } = await start(multiple, columns, { rows: many(3, 7) });
  await table.toggleAll();
  state.rows = many(20);
  await eventually(() => expect(all().indeterminate).toBe(true));
  expect(state.selected).toEqual([7, 8, 9]);
  expect(table.selected).toEqual(['Row 7', 'Row 8', 'Row 9']);
});

test('each page has its own header state, also with fresh objects', async () => {
  const { state, table } = await start(multiple, columns, { rows: many(10) });
  const turnTo = async (first: number) => {
    state.rows = many(10, first);
    await settled();
    return [all().checked, all().indeterminate];
  };
  for (const row of [1, 2, 3]) await table.toggle(`Row ${row}`);
  expect(await turnTo(11)).toEqual([false, false]);
  await table.toggleAll();
  expect(state.selected).toHaveLength(13);
  expect(await turnTo(1)).toEqual([false, true]);
  expect(table.selected).toHaveLength(3);
  expect(await turnTo(11)).toEqual([true, false]);
});

test.each(['single', 'multiple'])('a vetoed %s selection stays, and one changed in place is followed', async mode => {
  const { state, table } = await start(
    `selection="${mode}" selected.bind="selected" a11y-change.trigger="refuse($event)"`,
    columns,
    {
      selected: [1],
      detail: null,
      refuse(event) {
        this.detail = event.detail;
        event.preventDefault();
      },
    },
  );
  await table.toggle('Ada');
  expect(state.detail).toEqual({ value: mode === 'single' ? [2] : [1, 2], previous: [1] });
  expect(table.selected).toEqual(['Cleo']);
  state.selected.splice(0, 1, 3);
  await eventually(() => expect(table.selected).toEqual(['Eve']));
});

test('a form around the table neither submits nor resets the selection', async () => {
  const { host, table, state } = await start('selection="single" selected.bind="selected"');
  const form = document.createElement('form');
  form.append(...host.childNodes);
  host.append(form);
  await table.toggle('Ada');
  await press('ArrowDown');
  expect(state.selected).toEqual([3]);
  form.reset();
  expect([...new FormData(form)]).toEqual([]);
  expect(table.selected).toEqual(['Eve']);
});

test('in a grid: Space, Shift with arrows, and Ctrl+A', async () => {
  const { state, table } = await start(`grid ${multiple}`);
  await press('Tab', 'ArrowRight', ' ', 'Shift+ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowUp');
  expect(state.selected).toEqual([1, 2]);
  expect(table.element.querySelectorAll('[aria-selected=true]')).toHaveLength(2);
  await press('Control+a');
  expect(state.selected).toHaveLength(people().length);
});
