import type { Editing } from '../editing/editing.ts';
import type { TableState } from '../state.ts';
import type { TableView } from '../view/table-view.ts';
import type { Actions } from './actions.ts';
import type { Cursor } from './cursor.ts';
import type { Resizing } from './resizing.ts';

/** What the keyboard and the pointer act on. */
export interface Parts {
  readonly state: TableState;
  readonly view: TableView;
  readonly cursor: Cursor;
  readonly actions: Actions;
  readonly editing: Editing;
  readonly resizing: Resizing;
}

export function targetOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}
