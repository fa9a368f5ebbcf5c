import { TableConfiguration } from '@aurelia-a11y/table';
import { findTable, recordAnnouncements } from '@aurelia-a11y/testing';
import { deepActiveElement, eventually, render } from '@tools/test-kit';
import { expect } from 'vitest';

export const people = () => [
  { id: 1, name: 'Cleo', city: 'Oslo', age: 41 },
  { id: 2, name: 'Ada', city: 'Rome', age: 9 },
  { id: 3, name: 'Eve', city: 'Lima', age: 30 },
  { id: 4, name: 'Bo', city: 'Kyiv', age: 100 },
  { id: 5, name: 'Dan', city: 'Baku', age: 25 },
];

export const many = (length: number, from = 1) =>
  Array.from({ length }, (_, index) => ({
    id: from + index,
    name: `Row ${from + index}`,
    city: `City ${from + index}`,
    age: index % 90,
  }));

export const columns = `
  <a11y-column field="name" header="Name" row-header sortable></a11y-column>
  <a11y-column field="city" header="City"></a11y-column>
  <a11y-column field="age" header="Age" sortable></a11y-column>`;

export async function start<State extends object>(
  attributes: string,
  content = columns,
  own = {} as State,
  { around = '', register = [] as unknown[] } = {},
) {
  const app = await render(
    `<div ${around}><a11y-table label="People" rows.bind="rows" ${attributes}>${content}</a11y-table></div>
    <button>After</button>`,
    { rows: people(), selected: [] as unknown[], sort: null as unknown, ...own },
    { register: [TableConfiguration, ...register] },
  );
  const table = await findTable('People', app.host);
  const scroller = app.host.querySelector<HTMLElement>('a11y-table')!;
  const spoken = recordAnnouncements(app.container);
  const names = () => table.rows.map(([name]) => name);
  const hears = (text: string) => eventually(() => expect(spoken).toContain(text));
  return { ...app, table, scroller, spoken, names, hears };
}

export const focusedCell = () => deepActiveElement()!.closest<HTMLTableCellElement>('td, th')!;

/** The focused cell, as "row's name/column's name". */
export function place(): string {
  const cell = focusedCell();
  if (!cell) return `outside: ${deepActiveElement()!.localName}`;
  const row = cell.closest('tbody') ? cell.parentElement!.querySelector('th')!.textContent : 'header';
  return `${row}/${cell.closest('table')!.rows[0].cells[cell.cellIndex].textContent}`;
}

export const expectPlace = (wanted: string) => eventually(() => expect(place()).toBe(wanted));

export const box = (element: Element) => element.getBoundingClientRect();

/** The focused cell lies between the sticky header and the scroller's bottom. */
export function expectClear(scroller: HTMLElement) {
  return eventually(() => {
    expect(box(focusedCell()).top).toBeGreaterThanOrEqual(box(scroller.querySelector('th')!).bottom - 1);
    expect(box(focusedCell()).bottom).toBeLessThanOrEqual(box(scroller).bottom + 1);
  });
}
