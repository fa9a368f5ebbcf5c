import { click, eventually, press, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { box, columns, expectClear, expectPlace, focusedCell, many, start } from './support.ts';

const virtual = 'virtual style="height: 300px"';
const rowsOf = (scroller: Element) => [...scroller.querySelectorAll('tbody > [aria-rowindex]')];
const indexes = (scroller: Element) => rowsOf(scroller).map(row => Number(row.getAttribute('aria-rowindex')));

async function scrollTo(scroller: HTMLElement, index: number) {
  scroller.scrollTop = index * box(rowsOf(scroller)[0]).height;
  await eventually(() => expect(indexes(scroller)).toContain(index + 3));
  await settled();
}

test('a focused row that is far out of view keeps focus, and an arrow comes back to it', async () => {
  const { table, scroller } = await start(`grid ${virtual}`, columns, { rows: many(10_000) });
  await click(await table.cell('Row 2', 'City'));
  await scrollTo(scroller, 500);
  await expectPlace('Row 2/City');
  expect(table.element).toHaveAttribute('aria-rowcount', '10001');
  expect(indexes(scroller).length).toBeLessThan(30);
  expect(indexes(scroller)).toEqual(indexes(scroller).toSorted((a, b) => a - b));
  expect(table.rows.map(([name]) => name)).toEqual(indexes(scroller).map(index => `Row ${index - 1}`));
  await press('ArrowDown');
  await expectPlace('Row 3/City');
  await expectClear(scroller);
  expect(window.scrollY).toBe(0);
});

test('a sort takes the view along with the focused row', async () => {
  const { state, scroller } = await start(`grid sort.bind="sort" ${virtual}`, columns, { rows: many(1000) });
  await press('Tab', 'ArrowDown');
  state.sort = { field: 'name', direction: 'descending' };
  await eventually(() => expect(focusedCell().parentElement).toHaveAttribute('aria-rowindex', '1000'));
  await expectClear(scroller);
});

test('the rows in view stay still when others go, the focused one among those', async () => {
  const { state, scroller, table } = await start(`grid ${virtual}`, columns, { rows: many(1000) });
  await press('Tab');
  await scrollTo(scroller, 500);
  const seen = await table.cell('Row 505', 'City');
  const { top } = box(seen);
  state.rows = many(900, 101);
  await expectPlace('Row 101/Name');
  await settled();
  expect(Math.abs(box(seen).top - top)).toBeLessThan(1.5);
});

test('rows may differ in height', async () => {
  const { scroller } = await start(
    `grid ${virtual}`,
    `${columns}<a11y-column header="Tall"><div css="height: \${20 + ($row.id % 4) * 25}px"></div></a11y-column>`,
    { rows: many(5000) },
  );
  await press('Tab');
  for (const key of ['PageDown', 'PageDown', 'Control+End', 'PageUp', 'PageUp', 'ArrowUp', 'Control+Home']) {
    await press(key);
    await expectClear(scroller);
  }
  await expectPlace('Row 1/Name');
});

test('outside a grid, Tab goes on to the next row, wherever the view is', async () => {
  const { scroller } = await start(`selection="multiple" ${virtual}`, columns, { rows: many(1000) });
  page.getByRole('checkbox', { name: 'Select Row 3', exact: true }).element().focus();
  await settled();
  await scrollTo(scroller, 500);
  await press('Tab');
  await expectPlace('Row 4/Selection');
  await expectClear(scroller);
});

test('with no height it still renders few rows', async () => {
  const { scroller } = await start('virtual', columns, { rows: many(10_000) });
  expect(rowsOf(scroller).length).toBeLessThan(100);
});

test('200,000 rows of 44 px work to the last, and one more gets a warning', async () => {
  const { state, scroller } = await start(
    `grid ${virtual}`,
    `${columns}<a11y-column header="Tall"><div style="height: 42px"></div></a11y-column>`,
    { rows: many(200_000) },
  );
  await press('Tab', 'Control+End');
  await expectPlace('Row 200000/Tall');
  await expectClear(scroller);
  expect(Math.abs(box(scroller.querySelector('th')!).top - box(scroller).top)).toBeLessThan(3);
  expect(takeWarnings()).toEqual([]);
  state.rows.push(...many(1, 200_001));
  await settled();
  expect(takeWarnings()).toEqual([expect.stringContaining('over 200,000 rows')]);
});
