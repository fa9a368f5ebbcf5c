import { nearestSurvivor } from '@aurelia-a11y/collection/internal';
import { activeElement, contains } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, listen, scrollIntoView } from '@aurelia-a11y/core/internal';
import { forceFocus, guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import type { Layout } from '../columns/layout.ts';
import type { TableColumn } from '../columns/table-column.ts';
import type { RowsChange } from '../model/rows.ts';
import { type Cell, headerRow, type TableState } from '../state.ts';
import { isInView } from '../view/dom.ts';
import type { TableView } from '../view/table-view.ts';
import { isInPopup, landingOf, usableControls } from './cell-controls.ts';
import { TabStop } from './tab-stop.ts';

const nearest: ScrollIntoViewOptions = { block: 'nearest', inline: 'nearest', behavior: 'instant' };

/** The user's place: the cell that has focus or last had it. It follows its row and its column wherever they go. */
export class Cursor {
  readonly tabStop: TabStop;
  row: number = headerRow;
  column?: TableColumn;

  private readonly view: TableView;
  private readonly state: TableState;
  /** Until the user comes, the place is the first cell. */
  private isVisited = false;
  /** The row to go back to, while there are none, as between two pages. */
  private awaited?: { key: unknown; index: number };
  /** Focus is coming by a press, by our own hand or back from another window, and must scroll nothing. */
  private staysStill = false;
  private isChanging = false;

  constructor(view: TableView, state: TableState) {
    this.view = view;
    this.state = state;
    this.tabStop = new TabStop(view, state);
  }

  get cell(): Cell | undefined {
    return this.view.cellAt(this.row, this.column);
  }

  listen(): Dispose {
    const { host } = this.state;
    const stayStill = (): void => {
      this.staysStill = true;
    };
    const mayScroll = (): void => {
      this.staysStill = false;
    };
    return disposeAll(
      // Scrolling under a pressed button would make the click miss.
      listen(host, 'mousedown', stayStill, true),
      listen(host, 'mouseup', mayScroll, true),
      listen(host, 'keydown', mayScroll, true),
      listen(host, 'focusin', () => this.onFocusin()),
      listen(host, 'focusout', event => this.onFocusout(event)),
      guardFocus(host, () => () => this.focus()),
      () => this.tabStop.stop(),
    );
  }

  followRows(change: RowsChange): void {
    const { rows } = this.state;
    const last = rows.keys.length - 1;
    const { row, awaited } = this;
    if (!this.isVisited) {
      this.row = Math.min(0, last);
    } else if (awaited && last >= 0) {
      const index = rows.indexOf(awaited.key);
      this.row = index >= 0 ? index : Math.min(awaited.index, last);
      this.awaited = undefined;
    } else if (row !== headerRow) {
      const place = change.placeOf(row);
      this.row = place >= 0 ? place : Math.min(row, last);
      if (last < 0) this.awaited = { key: change.oldKeys[row], index: row };
    }
  }

  followColumns(previous: Layout): void {
    const columns = this.state.layout.placements.map(placement => placement.column);
    const oldColumns = previous.placements.map(placement => placement.column);
    const index = this.isVisited && this.column ? oldColumns.indexOf(this.column) : -1;
    const place = index < 0 ? 0 : nearestSurvivor(oldColumns, index, column => columns.indexOf(column as TableColumn));
    this.column = columns[place] ?? columns[Math.min(index, columns.length - 1)];
  }

  /** Runs a change of the DOM. If focus was in the table, it is then in the cursor's cell, on the same control. */
  keepFocus(change: () => void): void {
    const focused = activeElement();
    const from = this.view.cellOf(focused);
    const isOnControl = from && focused !== from.element;
    const controlIndex = isOnControl ? usableControls(from).indexOf(focused!) : -1;
    this.isChanging = true;
    try {
      change();
    } finally {
      this.isChanging = false;
    }
    const { cell } = this;
    if (from && !contains(cell?.element, activeElement())) this.focus(controlIndex);
    this.tabStop.moveTo(cell);
  }

  /** The user moves to a cell. */
  moveTo(row: number, column: TableColumn | undefined): void {
    this.place(row, column);
    // Rendering may take the old cell away, and then takes focus along.
    const revealing = this.view.revealRow(row);
    this.focus();
    this.scrollAfter(revealing);
  }

  /** Focuses the cursor's cell, or the control at an index in it, and scrolls nothing. */
  focus(controlIndex = -1): boolean {
    const { cell } = this;
    if (!cell) return false;
    const controls = controlIndex < 0 && this.state.layout.role ? [] : usableControls(cell);
    const target = controls[controlIndex] ?? controls.at(-1) ?? landingOf(cell);
    this.staysStill = true;
    const hasFocus = tryFocus(target, { preventScroll: true }) || forceFocus(cell.element, { preventScroll: true });
    this.staysStill = false;
    return hasFocus;
  }

  /** Call it before a change. The result follows a focused cell that the user could see, if that has moved. */
  noteSight(): () => void {
    const cell = this.view.cellOf(activeElement());
    if (!cell || !isInView(cell.element, this.state.host)) return () => {};
    const row = cell.row.index;
    const column = cell.placement.index;
    return () => {
      if (this.cell !== cell || this.row !== row || cell.placement.index !== column) this.show();
    };
  }

  private show(): void {
    this.scrollAfter(this.view.revealRow(this.row));
  }

  private scrollAfter(revealing: Promise<void> | undefined): void {
    if (revealing) void revealing.then(() => this.scrollToFocus());
    else this.scrollToFocus();
  }

  private scrollToFocus(): void {
    const { cell } = this;
    const focused = activeElement();
    if (!cell || !focused || !contains(cell.element, focused) || isInPopup(focused, cell)) return;
    // The scroller's padding keeps it clear of the header and the pinned columns. The cell may be too large to fit.
    for (const element of new Set([cell.element, focused])) scrollIntoView(element, nearest);
  }

  private place(row: number, column: TableColumn | undefined): void {
    if (row !== this.row || column !== this.column) this.awaited = undefined;
    this.isVisited = true;
    this.row = row;
    this.column = column;
  }

  private onFocusin(): void {
    if (this.isChanging) return;
    const { staysStill } = this;
    this.staysStill = false;
    const focused = activeElement();
    const cell = this.view.cellOf(focused);
    // A press on the scrollbar, or beside the rows, focuses the scroller.
    if (focused === this.state.host && this.state.layout.role) this.focus();
    if (!cell) return;
    this.place(cell.row.index, cell.placement.column);
    this.tabStop.moveTo(cell);
    if (!staysStill) this.show();
  }

  private onFocusout(event: FocusEvent): void {
    // The window was left.
    if (event.composedPath()[0] === activeElement()) this.staysStill = true;
    if (contains(this.state.host, event.relatedTarget as Element | null)) return;
    void afterRender().then(() => {
      // The next Tab into the grid lands on the cell, and not inside it.
      if (this.cell) this.tabStop.moveTo(this.cell);
    });
  }
}
