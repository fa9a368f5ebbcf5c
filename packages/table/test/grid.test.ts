import { MenuConfiguration } from '@aurelia-a11y/menu';
import { eventually, press, settled } from '@tools/test-kit';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, columns, expectClear, expectPlace, focusedCell, many, people, place, start } from './support.ts';

const after = () => page.getByRole('button', { name: 'After' });

test.each(['ltr', 'rtl'])('one Tab stop, with arrows between cells (%s)', async dir => {
  await start('grid', columns, {}, { around: `dir="${dir}"` });
  const [forward, back] = dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  for (const [key, wanted] of [
    ['Tab', 'Cleo/Name'],
    [forward, 'Cleo/City'],
    ['ArrowUp', 'header/City'],
    [back, 'header/Name'],
    ['Control+End', 'Dan/Age'],
    ['ArrowDown', 'Dan/Age'],
    ['Home', 'Dan/Name'],
    ['PageUp', 'Cleo/Name'],
    ['End', 'Cleo/Age'],
    ['Tab', 'outside: button'],
    ['Shift+Tab', 'Cleo/Age'],
  ]) {
    await press(key);
    expect(place(), `after ${key}`).toBe(wanted);
  }
});

test('a cell with several controls is entered with Enter and left with Escape', async () => {
  const { state } = await start(
    'grid a11y-activate.trigger="opened = $event.detail.row.name"',
    `${columns}<a11y-column header="Do"><input aria-label="Note"><button if.bind="hasSave">Save</button></a11y-column>`,
    { hasSave: false, opened: '' },
  );
  state.hasSave = true;
  await press('Tab', 'Enter', 'End', 'Enter', 'a', 'ArrowLeft', 'Home');
  expect(state.opened).toBe('Cleo');
  await expect.element(page.getByRole('textbox').first()).toHaveFocus();
  await press('Tab');
  await expect.element(page.getByRole('button', { name: 'Save' }).first()).toHaveFocus();
  await press('Escape');
  expect(focusedCell()).toHaveFocus();
  await press('Tab');
  await expect.element(after()).toHaveFocus();
});

test('arrows pass along a column of menu buttons, and an open menu keeps its keys', async () => {
  await start(
    'grid',
    `${columns}<a11y-column header="Do"><a11y-menu><button au-slot="trigger">More</button>
      <a11y-menu-item>Copy</a11y-menu-item><a11y-menu-item>Move</a11y-menu-item></a11y-menu></a11y-column>`,
    {},
    { register: [MenuConfiguration] },
  );
  await press('Tab', 'End', 'ArrowDown', 'Enter');
  await expect.element(page.getByRole('menuitem', { name: 'Copy' })).toHaveFocus();
  await press('ArrowDown');
  await expect.element(page.getByRole('menuitem', { name: 'Move' })).toHaveFocus();
  await press('Escape');
  await expect.element(page.getByRole('button', { name: 'More' }).nth(1)).toHaveFocus();
});

describe.each(['grid', 'grid virtual'])('in a %s, focus survives', kind => {
  const changing = `<a11y-column field="name" header="Name" row-header></a11y-column>
    <a11y-column repeat.for="field of fields" field.bind="field"></a11y-column>`;

  test('a sort, fresh objects and moved columns, without ever being blurred', async () => {
    const { state, scroller, table } = await start(`${kind} sort.bind="sort"`, changing, { fields: ['city', 'age'] });
    await press('Tab', 'ArrowRight');
    let blurs = 0;
    scroller.addEventListener('focusout', () => blurs++);
    state.sort = { field: 'age', direction: 'descending' };
    await settled();
    state.rows = people().map(row => ({ ...row, city: row.city.toUpperCase() }));
    state.fields.reverse();
    await eventually(() => expect(table.rows[1]).toEqual(['Cleo', '41', 'OSLO']));
    expect([place(), blurs]).toEqual(['Cleo/city', 0]);
  });

  test('a filter, a removed column, and paging through a time with no rows', async () => {
    const { state } = await start(kind, changing, { fields: ['city', 'age'] });
    await press('Tab', 'ArrowRight', 'ArrowDown', 'ArrowDown');
    state.rows = people().filter(row => row.id !== 1 && row.id !== 3);
    await expectPlace('Bo/city');
    state.fields.shift();
    await expectPlace('Bo/age');
    state.rows = many(5, 11);
    await expectPlace('Row 12/age');
    state.rows = [];
    await expectPlace('header/age');
    state.rows = many(5, 21);
    await expectPlace('Row 22/age');
    await press('Tab');
    await expect.element(after()).toHaveFocus();
  });

  test('the sticky header', async () => {
    const { scroller } = await start(`${kind} style="height: 200px"`, columns, { rows: many(100) });
    await press('Tab', 'Control+End');
    for (let step = 0; step < 30; step++) {
      await expectClear(scroller);
      await press('ArrowUp');
    }
    expect(place()).toBe('Row 70/Age');
  });
});

test.each(['ltr', 'rtl'])('the focused cell is clear of pinned columns (%s)', async dir => {
  const { table } = await start(
    'grid selection="multiple" style="width: 400px"',
    `<a11y-column field="name" row-header pinned width="80"></a11y-column>
    <a11y-column repeat.for="n of 6" field="city" header="C\${n}" width="130"></a11y-column>
    <a11y-column field="age" pinned="end" width="60"></a11y-column>`,
    {},
    { around: `dir="${dir}"` },
  );
  const [forward, back] = dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];
  const pinned = [await table.cell('Cleo', 'name'), await table.cell('Cleo', 'age')];
  const [left, right] = dir === 'rtl' ? pinned.reverse() : pinned;
  await press('Tab', forward);
  for (const key of [...Array(6).fill(forward), ...Array(5).fill(back)]) {
    await press(key);
    expect(box(focusedCell()).left).toBeGreaterThanOrEqual(box(left).right - 1);
    expect(box(focusedCell()).right).toBeLessThanOrEqual(box(right).left + 1);
    expect(box(right).right - box(left).left).toBeLessThan(400);
  }
  expect(place()).toBe('Cleo/C0');
});

test('in a plain table, Shift+Tab never leaves a control under the header', async () => {
  const { scroller } = await start('selection="multiple" style="height: 150px"', columns, { rows: many(30) });
  page.getByRole('checkbox', { name: 'Select Row 30' }).element().focus();
  for (let step = 0; step < 10; step++) {
    await press('Shift+Tab');
    await expectClear(scroller);
  }
});

test('focus on a header or on a pinned cell leaves the view where it is', async () => {
  const { scroller } = await start(
    'style="width: 400px; height: 200px"',
    `<a11y-column field="name" row-header sortable pinned width="100"></a11y-column>
    <a11y-column field="city" width="900"></a11y-column>`,
    { rows: many(100) },
  );
  scroller.scrollTo(300, 500);
  await settled();
  await press('Tab', 'Enter');
  await expectPlace('header/name');
  expect(scroller.scrollLeft).toBe(300);
  expect(scroller.scrollTop).toBe(500);
});
