import type { ColumnCompare } from '../model/sort.ts';
import type { Template } from './template.ts';

/** A column's bindables, as the table sees them. */
export interface ColumnOptions {
  readonly field: string;
  readonly header: string;
  readonly rowHeader: boolean;
  readonly sortable: boolean;
  readonly compare?: ColumnCompare;
  readonly resizable: boolean;
  readonly pinned: boolean | 'start' | 'end';
  readonly editable: boolean;
  readonly align?: 'start' | 'center' | 'end';
  width?: number;
}

/** A column, for as long as its element is on the page. */
export interface TableColumn {
  readonly options: ColumnOptions;
  /** The column of checkboxes has none. */
  readonly element?: HTMLElement;
  readonly cellTemplate?: Template;
  readonly headerTemplate?: Template;
  readonly editorTemplate?: Template;
  /** The width that a column with none of its own had when the user resized a later one. */
  heldWidth?: number;
}

/** What a table does for the columns inside it. */
export interface ColumnHolder {
  add(column: TableColumn): void;
  remove(column: TableColumn): void;
  onChange(what: 'columns' | 'widths'): void;
}

/** By the table's element. */
export const columnHolders: WeakMap<Element, ColumnHolder> = /* @__PURE__ */ new WeakMap();
