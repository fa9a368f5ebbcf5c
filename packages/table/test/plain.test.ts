import { IMessages } from '@aurelia-a11y/core';
import { CustomElement, ValueConverter } from '@aurelia/runtime-html';
import { click, eventually, press, settled, skipIn, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { columns, expectPlace, people, start } from './support.ts';

test('it is a table with headers, and a row count that includes the header', async () => {
  const { table } = await start('', columns, { rows: people().slice(0, 2) });
  expect(table.element.localName).toBe('table');
  expect(table.columns).toEqual(['Name', 'City', 'Age']);
  expect(table.element).toHaveAttribute('aria-rowcount', '3');
  expect(page.getByRole('row').elements()).toHaveLength(3);
  expect(page.getByRole('rowheader').elements()).toHaveLength(2);
});

test('templates see $row, the app, its resources and the variable that repeats their column', async () => {
  const Loud = ValueConverter.define(
    'loud',
    class {
      toView = (text: string) => text.toUpperCase();
    },
  );
  const Badge = CustomElement.define({ name: 'my-badge', template: '[<au-slot></au-slot>]' }, class {});
  const { table, state } = await start(
    '',
    `<a11y-column repeat.for="field of fields" field.bind="field">
      <b au-slot="header">\${field}!</b><my-badge>\${$row[field] | loud}</my-badge>\${mark}
    </a11y-column>
    <a11y-column if.bind="hasAge" field="age"><!-- no template --></a11y-column>`,
    { fields: ['name', 'city'], mark: '.', hasAge: false },
    { register: [Loud, Badge] },
  );
  expect(table.rows[0]).toEqual(['[CLEO].', '[OSLO].']);
  state.fields.reverse();
  Object.assign(state, { hasAge: true, mark: '?' });
  await eventually(() => expect(table.rows[0]).toEqual(['[OSLO]?', '[CLEO]?', '41']));
  expect(table.columns).toEqual(['city!', 'name!', 'age']);
});

test('it follows rows and fields that change in place, and text stays text', async () => {
  const { table, state } = await start('', '<a11y-column field="a.b" header="B"></a11y-column>', {
    rows: [{ a: { b: 0 } }],
  });
  expect(table.rows).toEqual([['0']]);
  state.rows.push({ a: null });
  state.rows[0].a = { b: 1 };
  await eventually(() => expect(table.rows).toEqual([['1'], ['']]));
  state.rows[0].a.b = '<img src=x> ${1}';
  await eventually(() => expect(table.rows[0]).toEqual(['<img src=x> ${1}']));
});

test('a header sorts both ways, says so, and leaves the array alone', async () => {
  const { table, state, names, hears } = await start('sort.bind="sort"');
  await press('Tab', 'Enter');
  await hears('Sorted by Name, ascending');
  expect(names()).toEqual(['Ada', 'Bo', 'Cleo', 'Dan', 'Eve']);
  await table.sortBy('Age');
  await table.sortBy('Age');
  await hears('Sorted by Age, descending');
  expect(names()).toEqual(['Bo', 'Cleo', 'Eve', 'Dan', 'Ada']);
  expect(state.sort).toEqual({ field: 'age', direction: 'descending' });
  expect([...table.element.querySelectorAll('[aria-sort]')].map(th => th.textContent)).toEqual(['Age']);
  expect(state.rows.map(row => row.id)).toEqual([1, 2, 3, 4, 5]);
  state.rows[1].age = 500;
  await eventually(() => expect(names()[0]).toBe('Ada'));
});

test('a sort can be vetoed, or left to the app', async () => {
  const { table, state, names } = await start(
    'sort.bind="sort" manual-sort a11y-sort.trigger="refuses && $event.preventDefault()"',
    columns,
    { refuses: true },
  );
  await table.sortBy('Name');
  expect(state.sort).toBeNull();
  state.refuses = false;
  await table.sortBy('Name');
  await expect.element(page.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', 'ascending');
  expect(names()[0]).toBe('Cleo');
});

test('text sorts by the nearest lang', async () => {
  const rows = ['Zoe', 'Åsa'].map(name => ({ name, city: '', age: 1 }));
  const own = { rows, sort: { field: 'name', direction: 'ascending' }, lang: 'sv' };
  const { names, state } = await start('sort.bind="sort"', columns, own, { around: 'lang.bind="lang"' });
  expect(names()).toEqual(['Zoe', 'Åsa']);
  state.lang = 'de';
  await eventually(() => expect(names()).toEqual(['Åsa', 'Zoe']));
});

test.each(['', 'grid', 'virtual'])('deleting a row puts focus in the next, else the previous (%s)', async kind => {
  const { state } = await start(
    kind,
    `${columns}<a11y-column header="Do"><button click.trigger="rows.splice(rows.indexOf($row), 1)">Delete</button></a11y-column>`,
  );
  page.getByRole('button', { name: 'Delete' }).elements()[2].focus();
  for (const next of ['Bo', 'Dan', 'Ada', 'Cleo', 'header']) {
    await press('Enter');
    await expectPlace(`${next}/Do`);
  }
  expect(state.rows).toEqual([]);
});

test('loading, an empty result and a new count are shown and spoken', async () => {
  const { state, table, hears } = await start('loading.bind="loading"', `${columns}<p au-slot="empty">Nobody</p>`, {
    loading: false,
  });
  Object.assign(state, { loading: true, rows: [] });
  await hears('Loading…');
  expect(table.element).toHaveAttribute('aria-busy', 'true');
  state.loading = false;
  await hears('Nobody');
  await expect.element(page.getByText('Nobody').first()).toBeVisible();
  state.rows = people();
  await hears('5 rows');
});

test('a table that overflows and has no controls can be scrolled by keyboard', async () => {
  const { table, scroller } = await start(
    'style="width: 200px"',
    '<a11y-column field="name" width="900"></a11y-column>',
  );
  await press('Tab');
  expect(table.element).toHaveFocus();
  await press('ArrowRight');
  await eventually(() => expect(scroller.scrollLeft).toBeGreaterThan(0));
});

test('a double click activates a row', async context => {
  skipIn(context, 'firefox', 'Its driver counts each click as the first');
  const { table, state } = await start(
    'selection="multiple" a11y-activate.trigger="opened = $event.detail.row.name"',
    columns,
    { opened: '' },
  );
  await click(await table.cell('Eve', 'City'), { clickCount: 2 });
  expect(state.opened).toBe('Eve');
});

test('its strings follow the messages', async () => {
  const { container } = await start('selection="multiple"');
  container.get(IMessages).use({ tableSelectAll: 'Alle', tableSelectRow: 'Wählen' });
  await expect.element(page.getByRole('checkbox', { name: 'Alle' })).toBeVisible();
  await expect.element(page.getByRole('checkbox', { name: 'Wählen Eve' })).toBeVisible();
});

test.each([
  ['duplicate keys', [people()[0], { ...people()[1], id: 1 }], columns, /same key.*key-of/],
  ['null rows', [null, ...people().slice(0, 2), undefined], columns, /null or undefined.*Filter/],
  ['a missing field', people().slice(0, 2), `${columns}<a11y-column field="nmae"></a11y-column>`, /"nmae".*Correct/],
])('%s: one warning, and the table works', async (_, rows, content, warning) => {
  const { table, names, state } = await start('', content, { rows });
  await table.sortBy('Name');
  state.rows = [...state.rows];
  await settled();
  expect(names()).toEqual(['Ada', 'Cleo']);
  expect(takeWarnings()).toEqual([expect.stringMatching(warning)]);
});
