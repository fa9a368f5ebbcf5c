import { Selection, type TreeNode } from '@aurelia-a11y/collection/internal';
import { localeOf } from '@aurelia-a11y/control/internal';
import { type Dispose, disposeAll, hasPage } from '@aurelia-a11y/core/internal';
import { layOutColumns } from './columns/layout.ts';
import type { TableColumn } from './columns/table-column.ts';
import type { Change, DataWatcher } from './data-watcher.ts';
import { Editing } from './editing/editing.ts';
import { Actions } from './input/actions.ts';
import { Cursor } from './input/cursor.ts';
import { listenForKeys } from './input/keyboard.ts';
import { listenForPointer } from './input/pointer.ts';
import { Resizing } from './input/resizing.ts';
import { checkColumns, checkFields, checkRows } from './model/check.ts';
import { Reader } from './model/reader.ts';
import { type RowsChange, TableRows } from './model/rows.ts';
import type { TableOptions } from './options.ts';
import { headerRow, type TableState } from './state.ts';
import type { Row } from './view/row.ts';
import { TableView } from './view/table-view.ts';
import type { Voice } from './voice.ts';
import type { Warnings } from './warnings.ts';

/** What the element hands over when it is attached. */
export interface Setup extends Pick<TableState, 'id' | 'host' | 'text' | 'owner'> {
  readonly options: TableOptions;
  readonly element: HTMLTableElement;
  readonly columns: Iterable<TableColumn>;
  readonly watcher: DataWatcher;
  readonly voice: Voice;
  readonly warnings: Warnings;
}

/** Joins the parts of a table that is on the page, and takes each change of its data through them. */
export class Presenter {
  private readonly setup: Setup;
  private readonly state: TableState;
  private readonly reader: Reader;
  private readonly view: TableView;
  private readonly cursor: Cursor;
  private readonly editing: Editing;
  private readonly stopListening?: Dispose;
  /** The sort that the rendered rows are in. */
  private shownSort = '';

  constructor(setup: Setup) {
    const { id, host, text, owner, options, voice } = setup;
    const rows = new TableRows({
      onRows: change => this.onRows(change),
      onLoading: node => voice.say('branch', text.tableLoadingChildren({ row: this.nameOf(node) })),
      onLoaded: node => this.onLoaded(node),
      onFailed: node => this.onFailed(node),
    });
    const layout = layOutColumns([], options);
    const selection = new Selection();
    const state: TableState = { id, host, text, owner, rows, selection, layout, locale: 'en', cells: new WeakMap() };
    const view = new TableView(setup.element, state, {
      kept: () => this.keptRows(),
      around: change => this.changeDom(change),
      onRendered: withNewCells => this.onRendered(withNewCells),
    });
    const cursor = new Cursor(view, state);
    const editing = new Editing(state, view, voice, setup.warnings);
    this.setup = setup;
    this.state = state;
    this.reader = new Reader(options, state);
    this.view = view;
    this.cursor = cursor;
    this.editing = editing;
    if (!hasPage()) return;

    const resizing = new Resizing(view.widths, state, voice);
    const parts = { state, view, cursor, editing, resizing, actions: new Actions(options, state, view, voice) };
    this.stopListening = disposeAll(
      cursor.listen(),
      editing.listen(),
      listenForKeys(parts),
      listenForPointer(parts),
      () => resizing.stop(),
    );
  }

  get rowCount(): number {
    return this.state.rows.keys.length;
  }

  apply(changes: ReadonlySet<Change>): void {
    const { reader, view, state } = this;
    const { options, watcher } = this.setup;
    const readsAll = changes.has('columns') || changes.has('rows');
    if (changes.has('columns')) this.readColumns();
    if (readsAll || changes.has('selected')) reader.readSelection();
    if (readsAll) {
      reader.readSort();
      reader.readRows();
    } else {
      if (changes.has('expanded')) reader.readExpanded();
      if (changes.has('cells')) view.repaint();
      if (changes.has('selected')) view.paintSelection();
      if (changes.has('widths')) view.widths.apply(options.virtual);
    }
    watcher.watchOptions(options, state);
  }

  dispose(): void {
    this.stopListening?.();
    this.setup.watcher.stop();
    this.state.rows.stop();
    this.view.dispose();
  }

  private readColumns(): void {
    const { state } = this;
    const previous = state.layout;
    state.layout = layOutColumns(this.setup.columns, this.setup.options);
    state.locale = localeOf(state.host);
    checkColumns(state, this.setup.warnings);
    this.cursor.followColumns(previous);
  }

  private onRows(change: RowsChange): void {
    const { state, view, cursor } = this;
    const { options, watcher, warnings } = this.setup;
    const { rows } = state;
    checkRows(rows, warnings);
    checkFields(state, options, warnings);

    const showIfMoved = cursor.noteSight();
    const sort = JSON.stringify(state.sort) ?? '';
    // After a sort the view stays at its place in the list. Otherwise it stays with its rows.
    const newIndexOf = sort === this.shownSort ? (index: number) => rows.indexOf(change.oldKeys[index]) : undefined;
    this.shownSort = sort;
    cursor.followRows(change);
    watcher.watchTree(options, state);
    view.render(options.virtual, newIndexOf);
    showIfMoved();
  }

  private changeDom(change: () => void): void {
    this.editing.noteFocus();
    this.cursor.keepFocus(change);
    this.editing.followCells();
  }

  private onRendered(withNewCells: readonly Row[]): void {
    const { view, cursor } = this;
    const { options, watcher } = this.setup;
    for (const row of [view.head, ...withNewCells]) cursor.tabStop.adopt(row.cells.byColumn.values());
    const indexes = view.body.rendered.map(row => row.index);
    watcher.watchRendered(indexes, options, this.state);
  }

  private keptRows(): number[] {
    const { row } = this.cursor;
    // Outside a grid, Tab goes from the focused row to the rows beside it.
    const neighbours = this.state.layout.role || row === headerRow ? [] : [row - 1, row + 1];
    return [row, ...neighbours, ...this.editing.rowIndexes];
  }

  private nameOf(node: TreeNode): string {
    return this.view.nameOfRow(node.index);
  }

  private onLoaded(node: TreeNode): void {
    const count = this.state.text.tableRowCount({ count: node.children?.length ?? 0 });
    this.setup.voice.say('branch', `${this.nameOf(node)}: ${count}`);
  }

  private onFailed(node: TreeNode): void {
    const { options, voice, text } = this.setup;
    options.expanded = this.state.rows.tree!.expandedKeys;
    voice.alert('branch', text.tableChildrenFailed({ row: this.nameOf(node) }));
  }
}
