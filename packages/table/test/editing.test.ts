import { DateConfiguration } from '@aurelia-a11y/date';
import { click, eventually, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectPlace, focusedCell, many, people, start } from './support.ts';

const editable = `
  <a11y-column field="name" header="Name" row-header></a11y-column>
  <a11y-column field="city" header="City" editable></a11y-column>
  <a11y-column field="age" header="Age" editable></a11y-column>`;

function startEditable(attributes = '', rows = people(), around = '') {
  const own = {
    rows,
    refuses: false,
    edits: [] as unknown[],
    onEdit(event) {
      const { row, field, value, previous } = event.detail;
      this.edits.push([row.id, field, value, previous, row[field]]);
      if (this.refuses) event.preventDefault();
    },
  };
  return start(`a11y-edit.trigger="onEdit($event)" ${attributes}`, editable, own, { around });
}

const editor = (name = 'City') => page.getByRole('textbox', { name });

test('typing replaces, Enter saves after the event, and Escape cancels', async () => {
  const { state, table } = await startEditable();
  await press('Tab', 'ArrowRight', 'B', 'o', 'Enter');
  expect(state.edits).toEqual([[1, 'city', 'Bo', 'Oslo', 'Oslo']]);
  expect(focusedCell()).toHaveFocus();
  await press('F2');
  await expect.element(editor()).toHaveValue('Bo');
  await press('x', 'Escape', 'Enter', 'Enter');
  expect(table.rows[0][1]).toBe('Bo');
  expect(state.edits).toHaveLength(1);
  expect(focusedCell()).toHaveFocus();
});

test('Tab saves and moves on, and a click elsewhere saves', async () => {
  const { state, table } = await startEditable();
  await press('Tab', 'ArrowRight', 'X', 'Tab', '7');
  await click(await table.cell('Eve', 'Name'));
  await eventually(() => expect({ ...state.rows[0] }).toMatchObject({ city: 'X', age: 7 }));
  await expectPlace('Eve/Name');
});

test('a vetoed edit keeps the text, also when the user goes elsewhere', async () => {
  const { state, table, hears } = await startEditable();
  state.refuses = true;
  await table.edit('Cleo', 'City', 'Atlantis');
  await hears('This value was not accepted.');
  await expect.element(editor()).toHaveFocus();
  await expect.element(editor()).toHaveAccessibleDescription('This value was not accepted.');
  await click(await table.cell('Eve', 'Name'));
  await expect.element(editor()).toHaveValue('Atlantis');
  expect(state.rows[0].city).toBe('Oslo');
});

test('a number is never guessed at', async () => {
  const { state, table, hears } = await startEditable('', people(), 'lang="de"');
  await table.edit('Cleo', 'Age', '1.500');
  await hears('Enter a number, such as 1234,5.');
  await expect.element(editor('Age')).toHaveValue('1.500');
  await table.edit('Ada', 'Age', '1,5');
  expect(state.rows.slice(0, 2).map(row => row.age)).toEqual([41, 1.5]);
});

test('typed text survives scrolling, fresh objects, and a load that leaves no rows', async () => {
  const { state, scroller, names } = await startEditable('virtual style="height: 200px"', many(1000));
  await press('Tab', 'ArrowRight', 'a');
  scroller.scrollTop = 9000;
  await eventually(() => expect(names()).not.toContain('Row 2'));
  for (const rows of [many(1000).reverse(), [], many(1000)]) {
    state.rows = rows;
    await settled();
  }
  await press('b', 'Enter');
  expect(state.edits).toEqual([[1, 'city', 'ab', 'City 1', 'City 1']]);
  expect(state.rows[0].city).toBe('ab');
});

test('an input method starts an empty editor, and its Enter does not save', async () => {
  const { state } = await startEditable();
  await press('Tab', 'ArrowRight');
  const send = (key: string) => {
    const event = new KeyboardEvent('keydown', { key, keyCode: 229, bubbles: true, cancelable: true });
    return document.activeElement!.dispatchEvent(event);
  };
  expect(send('k')).toBe(true);
  await expect.element(editor()).toHaveFocus();
  document.execCommand('insertText', false, 'か');
  send('Enter');
  await expect.element(editor()).toHaveValue('か');
  await press('Enter');
  expect(state.rows[0].city).toBe('か');
});

test('a date editor stays open while its calendar is used', async () => {
  const { state } = await start(
    '',
    `<a11y-column field="due" header="Due" row-header editable>Due \${$row.due}
      <template a11y-editor><a11y-date-field aria-label="Due" value.bind="$draft.value"></a11y-date-field></template>
    </a11y-column>`,
    { rows: [{ id: 1, due: '2025-03-12' }] },
    { register: [DateConfiguration] },
  );
  await press('Tab', 'Enter');
  await click(page.getByRole('button', { name: 'Choose date' }));
  await click(page.getByRole('button', { name: 'Next month' }));
  await click(await eventually(() => page.elementLocator(document.querySelector('[data-date="2025-04-15"]')!)));
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
  expect(state.rows[0].due).toBe('2025-03-12');
  await press('Enter');
  await eventually(() => expect(state.rows[0].due).toBe('2025-04-15'));
  expect(focusedCell()).toHaveFocus();

  await press('Enter', 'x', 'Enter');
  await expect.element(editor('Due')).toHaveValue('x');
  expect(state.rows[0].due).toBe('2025-04-15');
});

test('saving a sorted field moves the row, and focus with it', async () => {
  const { state, names } = await startEditable('sort.bind="sort"');
  state.sort = { field: 'age', direction: 'ascending' };
  await press('Tab', 'End', '5', '0', 'Enter');
  await eventually(() => expect(names()).toEqual(['Dan', 'Eve', 'Cleo', 'Ada', 'Bo']));
  await expectPlace('Ada/Age');
});
