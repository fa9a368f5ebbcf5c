import { VirtualWindow } from '@aurelia-a11y/collection/internal';
import { ancestry } from '@aurelia-a11y/core';
import {
  adoptStyles,
  type Dispose,
  disposeAll,
  observeSize,
  setAttribute,
  spokenText,
} from '@aurelia-a11y/core/internal';
import type { TableColumn } from '../columns/table-column.ts';
import { baseStyles } from './base-styles.ts';
import { Body } from './body.ts';
import { type Cell, headerRow, type TableState } from '../state.ts';
import { flag } from './dom.ts';
import { Head } from './head.ts';
import type { Row } from './row.ts';
import { Widths } from './widths.ts';

export interface ViewListener {
  /** The indexes of rows that stay rendered out of view. */
  kept(): number[];
  /** Runs a change of the DOM, which may take the focused element away. */
  around(change: () => void): void;
  onRendered(withNewCells: readonly Row[]): void;
}

/** The `<table>`: its header, and all of its rows or those in view. */
export class TableView {
  readonly element: HTMLTableElement;
  readonly head: Head;
  readonly body: Body;
  readonly widths: Widths;

  private readonly state: TableState;
  private readonly listener: ViewListener;
  private readonly stop: Dispose;
  private readonly hasAuthorsTabIndex: boolean;
  private window?: VirtualWindow;
  private isHeadStale = false;

  constructor(element: HTMLTableElement, state: TableState, listener: ViewListener) {
    this.element = element;
    this.state = state;
    this.listener = listener;
    this.head = new Head(element.tHead!, state);
    this.body = new Body(element.tBodies[0]!, state);
    this.widths = new Widths(element, this.head, state);
    this.hasAuthorsTabIndex = state.host.hasAttribute('tabindex');
    const onResize = (): void => {
      this.widths.measure();
      this.offerScrolling();
    };
    this.stop = disposeAll(
      adoptStyles(element, baseStyles),
      observeSize(state.host, onResize),
      observeSize(element, onResize),
    );
  }

  /** How many rows a Page key passes. */
  get pageSize(): number {
    if (this.window) return this.window.pageSize;
    const height = Math.min(this.state.host.clientHeight, innerHeight) - this.head.element.offsetHeight;
    const rowHeight = this.element.tBodies[0]!.offsetHeight / this.body.rendered.length;
    return rowHeight ? Math.max(1, Math.floor(height / rowHeight) - 1) : 10;
  }

  cellAt(index: number, column: TableColumn | undefined): Cell | undefined {
    const row = index === headerRow ? this.head : this.body.rowAt(index);
    return column && row?.cells.byColumn.get(column);
  }

  /** The cell of this table that holds the element. */
  cellOf(element: Element | null | undefined): Cell | undefined {
    const { cells } = this.state;
    const found = ancestry(element).find(node => cells.has(node));
    return found && cells.get(found);
  }

  /** The text of the cell that names the row, if that is rendered. */
  nameOfRow(index: number): string {
    const cell = index < 0 ? undefined : this.cellAt(index, this.state.layout.namer);
    return cell ? spokenText(cell.content).trim() : '';
  }

  /** Shows the state as it is. `newIndexOf` says where rows went, so that those in view can stay still. */
  render(isVirtual: boolean, newIndexOf?: (oldIndex: number) => number): void {
    const { element } = this;
    const { layout, rows } = this.state;
    setAttribute(element, 'role', layout.role);
    setAttribute(element, 'aria-rowcount', rows.keys.length + 1);
    setAttribute(element, 'aria-multiselectable', layout.role && layout.selection === 'multiple' ? true : null);
    this.setVirtual(isVirtual);
    this.body.markStale();
    this.isHeadStale = true;
    if (this.window) void this.window.setCount(rows.keys.length, newIndexOf);
    else this.renderRows([...rows.keys.keys()]);
    this.head.paintSelection();
    this.widths.apply(isVirtual);
    this.offerScrolling();
  }

  /** Paints the rendered rows again, whose data has changed in place. */
  repaint(): void {
    this.body.markStale();
    this.head.paintSelection();
    if (this.window) void this.window.update();
    else this.renderRows(this.body.rendered.map(row => row.index));
  }

  paintSelection(): void {
    this.head.paintSelection();
    for (const row of this.body.rendered) row.paintSelection();
  }

  /** A virtual row is rendered at once. There is a promise if it is in its place only later. */
  revealRow(index: number): Promise<void> | undefined {
    return index === headerRow ? undefined : this.window?.reveal(index);
  }

  dispose(): void {
    this.stop();
    this.setVirtual(false);
    this.head.dispose();
    this.body.dispose();
    if (!this.hasAuthorsTabIndex) this.state.host.removeAttribute('tabindex');
  }

  private setVirtual(isVirtual: boolean): void {
    if (isVirtual === !!this.window) return;
    const { element, body, listener } = this;
    setAttribute(this.state.host, 'data-virtual', flag(isVirtual));
    this.window?.detach();
    this.window = undefined;
    if (!isVirtual) return;

    const window: VirtualWindow = new VirtualWindow({
      render: indexes => {
        if (this.window === window) this.renderRows(indexes);
      },
      elements: () => body.rendered.map(row => row.element),
      kept: () => listener.kept(),
      header: () => element.tHead,
    });
    this.window = window;
    window.attach(this.state.host, element.tBodies[0]!);
  }

  private renderRows(indexes: readonly number[]): void {
    this.listener.around(() => {
      if (this.isHeadStale) this.head.paint();
      this.isHeadStale = false;
      const withNewCells = this.body.render(indexes);
      if (withNewCells) this.listener.onRendered(withNewCells);
    });
  }

  /** A table that overflows, and has no control to hold focus, is a Tab stop itself, so that arrows can scroll it. */
  private offerScrolling(): void {
    const { host, layout } = this.state;
    const hasControls = !!layout.role || this.widths.headers.some(cell => cell.button ?? cell.input ?? cell.resizer);
    const isStop = !hasControls && (host.scrollWidth > host.clientWidth || host.scrollHeight > host.clientHeight + 1);
    setAttribute(this.element, 'tabindex', isStop ? 0 : null);
    // Firefox would make the scroller a Tab stop too, with no name.
    if (!this.hasAuthorsTabIndex) setAttribute(host, 'tabindex', hasControls || isStop ? -1 : null);
  }
}
