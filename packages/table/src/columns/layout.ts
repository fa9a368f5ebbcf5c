import { type Getter, getterFor } from '@aurelia-a11y/collection/internal';
import type { SelectionMode, TableOptions } from '../options.ts';
import type { TableColumn } from './table-column.ts';

/** A column at its place among the others. */
export interface Placement {
  readonly column: TableColumn;
  readonly index: number;
  /** The kind of input, in the column that selects rows. */
  readonly input?: 'checkbox' | 'radio';
  readonly pin?: 'start' | 'end';
  /** It holds the indent and the button that expands a row. */
  readonly isTree: boolean;
  readonly isEditable: boolean;
  readonly isSortable: boolean;
  readonly valueOf: Getter;
}

/** The columns as shown. It is replaced when any of them changes. */
export interface Layout {
  readonly placements: readonly Placement[];
  /** The column whose cells name their rows. */
  readonly namer?: TableColumn;
  readonly role?: 'grid' | 'treegrid';
  readonly selection: SelectionMode;
  readonly hasEditable: boolean;
}

const selectionColumn: TableColumn = {
  options: {
    field: '',
    header: '',
    rowHeader: false,
    sortable: false,
    resizable: false,
    pinned: false,
    editable: false,
    width: 44,
  },
};

export function layOutColumns(unordered: Iterable<TableColumn>, options: TableOptions): Layout {
  const columns = [...unordered].sort(inDocumentOrder);
  const namer = columns.find(column => column.options.rowHeader) ?? columns[0];
  const isTree = options.childrenOf !== undefined;
  const hasInputs = options.selection !== 'none' && columns.length > 0;

  const placements = columns.map((column, index): Placement => {
    const { field, pinned, editable, sortable } = column.options;
    return {
      column,
      index: hasInputs ? index + 1 : index,
      pin: pinned === true ? 'start' : pinned || undefined,
      isTree: isTree && column === namer,
      isEditable: editable && field !== '',
      isSortable: sortable && field !== '',
      valueOf: getterFor(field || undefined),
    };
  });
  if (hasInputs) {
    placements.unshift({
      column: selectionColumn,
      index: 0,
      input: options.selection === 'multiple' ? 'checkbox' : 'radio',
      pin: placements.some(({ pin }) => pin === 'start') ? 'start' : undefined,
      isTree: false,
      isEditable: false,
      isSortable: false,
      valueOf: () => undefined,
    });
  }

  const hasEditable = placements.some(placement => placement.isEditable);
  const gridRole = options.grid || hasEditable ? 'grid' : undefined;
  return { placements, namer, role: isTree ? 'treegrid' : gridRole, selection: options.selection, hasEditable };
}

function inDocumentOrder(a: TableColumn, b: TableColumn): number {
  const first = a.element!;
  return first.compareDocumentPosition(b.element!) & first.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
