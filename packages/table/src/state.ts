import type { Selection } from '@aurelia-a11y/collection/internal';
import type { IHydratedController } from '@aurelia/runtime-html';
import type { Layout, Placement } from './columns/layout.ts';
import type { TemplateView } from './columns/template.ts';
import type { TableText } from './messages.ts';
import type { TableRows } from './model/rows.ts';
import type { TableSort } from './model/sort.ts';

/** The index of the header row. */
export const headerRow = -1;

/** What the table shows at present, which all of its parts read. */
export interface TableState {
  readonly id: string;
  readonly host: HTMLElement;
  readonly text: TableText;
  /** The parent of the cells' views. */
  readonly owner: IHydratedController;
  readonly rows: TableRows;
  readonly selection: Selection;
  /** By element. */
  readonly cells: WeakMap<Element, Cell>;
  layout: Layout;
  locale: string;
  sort?: TableSort;
}

/** A cell of the header or of the body. */
export interface Cell {
  readonly element: HTMLTableCellElement;
  readonly row: { readonly index: number };
  /** Holds the text or the template. It is the cell itself where that has no other parts. */
  readonly content: HTMLElement;
  /** What its markup was built for. A cell is built anew for another shape. */
  readonly shape: string;
  placement: Placement;
  view?: TemplateView;
  input?: HTMLInputElement;
  /** The button that sorts a column, or that expands a row. */
  button?: HTMLButtonElement;
  resizer?: HTMLElement;
}
