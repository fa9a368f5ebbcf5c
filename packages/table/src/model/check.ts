import { getterFor, hasPath } from '@aurelia-a11y/collection/internal';
import type { Layout } from '../columns/layout.ts';
import type { TableColumn } from '../columns/table-column.ts';
import type { TableOptions } from '../options.ts';
import type { Warnings } from '../warnings.ts';
import type { TableRows } from './rows.ts';

/** Browsers limit an element's height, and Firefox the most. */
const mostRows = 200_000;

const advice = {
  null: 'has null or undefined among its rows, and leaves them out. Filter them from the array.',
  duplicate: 'has two rows with the same key. Give each a unique id, or set key-of.',
  cycle: 'has a row inside itself, and leaves the inner one out. Remove the cycle from the data.',
  'not-a-list': 'was given children that are no array. Set children-of to the property that holds the array.',
};

export function checkRows({ list, tree, keys }: TableRows, warnings: Warnings): void {
  if (list.hasNulls) warnings.once(`a11y-table ${advice.null}`);
  if (list.duplicates.length) warnings.once(`a11y-table ${advice.duplicate}`, list.duplicates[0]);
  if (tree?.mistake) warnings.once(`a11y-table ${advice[tree.mistake.kind]}`, tree.mistake.item);
  if (keys.length > mostRows) {
    warnings.once('a11y-table has over 200,000 rows, and some browsers cannot scroll so far. Page or filter them.');
  }
}

export function checkColumns(layout: Layout, rows: TableRows, options: TableOptions, warnings: Warnings): void {
  for (const { column, input } of layout.placements) {
    if (input) continue;
    const { field, header, sortable, editable } = column.options;
    if (!field && (sortable || editable)) {
      warnings.once('A sortable or editable a11y-column has no field. Set field.', column.element);
    } else if (!field && !header && !column.headerTemplate) {
      warnings.once('An a11y-column has no header. Set header, or fill the slot "header".', column.element);
    } else if (field && readsField(column, options) && lacksField(rows, field)) {
      warnings.once(`No row of a11y-table has the field "${field}". Correct the column's field.`, column.element);
    }
  }
}

/** Otherwise the field only names a sort, which the app or `compare` carries out. */
function readsField({ options, cellTemplate }: TableColumn, { manualSort }: TableOptions): boolean {
  return !cellTemplate || options.editable || (options.sortable && !options.compare && !manualSort);
}

function lacksField({ items, tree }: TableRows, field: string): boolean {
  // Rows that are still to be shown may be of another kind.
  if (!items.length || tree?.rows.some(node => node.isBranch && !node.isExpanded)) return false;
  const ownerOf = getterFor(field.split('.').slice(0, -1).join('.'));
  return !items.some(item => hasPath(item, field) || ownerOf(item) === null);
}
