import { createElement as h, type ReactElement, useMemo, useState } from 'react';
import {
  Cell,
  Checkbox,
  Column,
  Row,
  type SortDescriptor,
  Table,
  TableBody,
  TableHeader,
  TableLayout,
  Virtualizer,
} from 'react-aria-components';
import { columns, type Item, listHeight, rowHeight } from './contender.ts';

const layoutOptions = { rowHeight, headingHeight: rowHeight };
const style = { display: 'block', height: listHeight, overflow: 'auto' };
const collator = new Intl.Collator('en', { numeric: true });

/** React Aria leaves sorting to the app. This is the order that ours gives. */
function sorted(items: Item[], sort: SortDescriptor | undefined): Item[] {
  if (!sort) return items;
  const field = sort.column as (typeof columns)[number]['field'];
  const sign = sort.direction === 'ascending' ? 1 : -1;
  if (field === 'total') return items.toSorted((a, b) => sign * (a.total - b.total));
  return items.toSorted((a, b) => sign * collator.compare(a[field], b[field]));
}

function renderRow(item: Item): ReactElement {
  return h(
    Row,
    null,
    h(Cell, null, h(Checkbox, { slot: 'selection' })),
    ...columns.map(({ field }) => h(Cell, null, item[field])),
  );
}

export function VirtualTable({ items }: { items: Item[] }): ReactElement {
  const [sort, setSort] = useState<SortDescriptor>();
  const rows = useMemo(() => sorted(items, sort), [items, sort]);
  const header = h(
    TableHeader,
    null,
    h(Column, null, h(Checkbox, { slot: 'selection' })),
    ...columns.map(({ field, header }, index) =>
      h(Column, { id: field, allowsSorting: true, isRowHeader: index === 0 }, header),
    ),
  );
  const table = h(
    Table,
    { 'aria-label': 'Orders', selectionMode: 'multiple', sortDescriptor: sort, onSortChange: setSort, style },
    header,
    h(TableBody<Item>, { items: rows, children: renderRow }),
  );
  return h(Virtualizer, { layout: TableLayout, layoutOptions, children: table });
}
