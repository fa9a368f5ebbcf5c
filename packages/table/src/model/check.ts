import { getterFor, hasPath } from '@aurelia-a11y/collection/internal';
import type { TableOptions } from '../options.ts';
import type { TableState } from '../state.ts';
import type { Warnings } from '../warnings.ts';
import type { TableRows } from './rows.ts';

/** Browsers limit an element's height, and Firefox the most. */
const mostRows = 200_000;

export function checkRows({ list, tree, keys }: TableRows, warnings: Warnings): void {
  if (list.hasNulls) {
    warnings.once('a11y-table has null or undefined among its rows, and leaves them out. Filter them from the array.');
  }
  if (list.duplicates.length) {
    const fix = 'Give each a unique id, or set key-of.';
    warnings.once(`a11y-table has two rows with the same key. ${fix}`, list.duplicates[0]);
  }
  if (tree?.mistake) warnings.ofTree(tree.mistake);
  if (keys.length > mostRows) {
    warnings.once('a11y-table has over 200,000 rows, and some browsers cannot scroll so far. Page or filter them.');
  }
}

export function checkColumns({ layout }: TableState, warnings: Warnings): void {
  for (const { column, input } of layout.placements) {
    const { field, header, sortable, editable } = column.options;
    if (input || field) continue;
    if (sortable || editable) {
      warnings.once('A sortable or editable a11y-column has no field. Set field.', column.element);
    } else if (!header && !column.headerTemplate) {
      warnings.once('An a11y-column has no header. Set header, or fill the slot "header".', column.element);
    }
  }
}

export function checkFields(state: TableState, options: TableOptions, warnings: Warnings): void {
  const items = knownItems(state.rows);
  if (!items.length) return;
  for (const field of fieldsRead(state, options)) {
    const ownerOf = getterFor(field.split('.').slice(0, -1).join('.'));
    if (items.some(item => hasPath(item, field) || ownerOf(item) === null)) continue;
    warnings.once(`No row of a11y-table has the field "${field}". Correct the field of its column, or of sort.`);
  }
}

/** Other fields only name a sort, which the app or `compare` carries out. */
function fieldsRead({ layout, sort }: TableState, { manualSort }: TableOptions): string[] {
  const columns = layout.placements.map(placement => placement.column);
  const shown = columns.filter(({ options, cellTemplate }) => !cellTemplate || options.editable);
  const fields = shown.map(({ options }) => options.field);
  const isCompared = columns.some(({ options }) => options.field === sort?.field && options.compare);
  if (sort && !manualSort && !isCompared) fields.push(sort.field);
  return fields.filter(field => field !== '');
}

/** None while some are still to be loaded, since those may be of another kind. */
function knownItems({ items, tree }: TableRows): readonly unknown[] {
  if (!tree) return items;
  const nodes = [...tree.nodes.values()];
  return nodes.some(node => node.isBranch && !node.children?.length) ? [] : nodes.map(node => node.item);
}
