import { emit } from '@aurelia-a11y/core/internal';
import type { TableColumn } from '../columns/table-column.ts';
import type { TableSort } from '../model/sort.ts';
import type { TableOptions } from '../options.ts';
import type { TableState } from '../state.ts';
import type { TableView } from '../view/table-view.ts';
import type { Voice } from '../voice.ts';

/** What the user can ask for. Each is offered to the app, which may refuse, and is then done and spoken. */
export class Actions {
  private readonly options: TableOptions;
  private readonly state: TableState;
  private readonly view: TableView;
  private readonly voice: Voice;

  constructor(options: TableOptions, state: TableState, view: TableView, voice: Voice) {
    this.options = options;
    this.state = state;
    this.view = view;
    this.voice = voice;
  }

  sortBy(column: TableColumn): void {
    const { host, text, sort: current } = this.state;
    const { field } = column.options;
    const isReversing = current?.field === field && current.direction === 'ascending';
    const sort: TableSort = { field, direction: isReversing ? 'descending' : 'ascending' };
    if (!emit(host, 'a11y-sort', { sort })) return;
    this.options.sort = sort;
    this.state.sort = sort;
    const message = isReversing ? text.tableSortedDescending : text.tableSortedAscending;
    this.voice.say('sort', message({ column: this.view.head.nameOf(column) }));
  }

  /** Selects a row or clears it, or with `isRange` all rows from the last such one. */
  toggleRow(index: number, isRange: boolean): void {
    const { selection, rows } = this.state;
    const key = rows.keys[index];
    this.select(isRange ? selection.extendTo(key) : selection.toggle(key));
  }

  select(keys: unknown[]): void {
    const { options } = this;
    const { host, selection, text } = this.state;
    const isSame = keys.length === selection.size && keys.every(key => selection.has(key));
    const previous = Array.isArray(options.selected) ? options.selected : [];
    if (!isSame && emit(host, 'a11y-change', { value: keys, previous })) {
      options.selected = keys;
      selection.set(keys);
      this.voice.say('selection', text.tableSelectedCount({ count: keys.length }));
    }
    // A native input has changed itself, even if the app refused.
    this.view.paintSelection();
  }

  setExpanded(index: number, expanded: boolean): void {
    const { host, rows, text } = this.state;
    const { tree } = rows;
    const node = rows.nodeAt(index);
    if (!tree || !node?.isBranch || !emit(host, 'a11y-toggle', { row: node.item, item: node.item, expanded })) return;
    // Focus is on a cell, and screen readers do not report a change of its row's state.
    const message = expanded ? text.tableExpanded : text.tableCollapsed;
    this.voice.say('branch', message({ row: this.view.nameOfRow(index) }));
    const keys = tree.keysAfterToggle(node.key, expanded);
    this.options.expanded = keys;
    tree.setExpanded(keys);
  }

  activate(index: number): void {
    const { host, rows, selection } = this.state;
    if (!selection.isDisabled(index)) emit(host, 'a11y-activate', { row: rows.items[index] });
  }
}
