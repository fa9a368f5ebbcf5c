import { asReader } from '@aurelia-a11y/collection/internal';
import { labelPart, watchLocale } from '@aurelia-a11y/control/internal';
import { asFlag, asKeyword, asText, IMessages, uniqueId } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  hasPage,
  parsedBindables,
  resolveHost,
  spokenText,
} from '@aurelia-a11y/core/internal';
import { guardFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import { queueTask } from '@aurelia/runtime';
import type { CustomElementStaticAuDefinition, ICustomElementController } from '@aurelia/runtime-html';
import { columnHolders, type TableColumn } from './columns/table-column.ts';
import { type Change, DataWatcher } from './data-watcher.ts';
import { english } from './messages.ts';
import type { TableSort } from './model/sort.ts';
import { asList } from './options.ts';
import { Presenter } from './presenter.ts';
import template from './table.html?raw';
import { Voice } from './voice.ts';
import { Warnings } from './warnings.ts';

/** What a change of each bindable calls for. The others call for the columns and the rows to be read again. */
const changeFor: Record<string, Change | undefined> = {
  rows: 'rows',
  sort: 'rows',
  selected: 'selected',
  expanded: 'expanded',
  loading: 'status',
  label: 'status',
};

/**
 * A table of data, whose columns are the `a11y-column`s inside it.
 * @fires a11y-change The user is changing the selection. `detail` is `{ value, previous }`.
 * @fires a11y-sort The user is sorting. `detail` is `{ sort }`.
 * @fires a11y-activate The user pressed Enter on a cell of a grid, or double-clicked a row. `detail` is `{ row }`.
 * @fires a11y-edit The user is saving a cell. `detail` is `{ row, field, value, previous, message }`.
 * @fires a11y-toggle The user is expanding or collapsing a row. `detail` is `{ row, expanded }`.
 */
export class Table<Row = unknown> {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-table',
    template,
    bindables: {
      ...parsedBindables('a11y-table', {
        label: asText(),
        rows: asList(),
        keyOf: asReader(),
        disabledOf: asReader(),
        childrenOf: asReader(),
        hasChildrenOf: asReader(),
        selection: asKeyword(['none', 'single', 'multiple'], 'none'),
        manualSort: asFlag(),
        grid: asFlag(),
        virtual: asFlag(),
        loading: asFlag(),
      }),
      selected: { mode: 'twoWay' },
      expanded: { mode: 'twoWay' },
      sort: { mode: 'twoWay' },
    },
  };

  /** The accessible name. */
  label: string = '';
  /** The data. It is followed as it changes, and never reordered. */
  rows?: readonly Row[];
  /** Reads a row's key. The default is its `id`, else the row itself. */
  keyOf?: string | ((row: Row) => unknown);
  /** Reads whether a row cannot be selected, edited or activated. */
  disabledOf?: string | ((row: Row) => unknown);
  /** Reads a row's children, and makes the table a treegrid. A function may give a promise. */
  childrenOf?: string | ((row: Row, signal: AbortSignal) => unknown);
  /** Reads whether a row has children that are still to be loaded. */
  hasChildrenOf?: string | ((row: Row) => unknown);
  /** How many rows the user can select. */
  selection: 'none' | 'single' | 'multiple' = 'none';
  /** The keys of the selected rows. */
  selected?: readonly unknown[] | null;
  /** The keys of the expanded rows. */
  expanded?: readonly unknown[] | null;
  /** The field and the direction by which the rows are sorted. */
  sort?: TableSort | null;
  /** The app sorts the rows itself. */
  manualSort: boolean = false;
  /** The table is one Tab stop, with arrows between its cells. */
  grid: boolean = false;
  /** Only the rows in view are rendered. Give the element a height. */
  virtual: boolean = false;
  /** Shows and announces that rows are on their way. */
  loading: boolean = false;

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly id: string = uniqueId();
  /** @internal */
  element!: HTMLTableElement;
  /** @internal */
  columnsElement!: HTMLElement;
  /** @internal */
  emptyElement?: HTMLElement | null;
  /** @internal */
  isEmpty: boolean = false;

  declare private readonly $controller: ICustomElementController;
  private readonly host = resolveHost();
  private readonly columns = new Set<TableColumn>();
  private readonly watcher = new DataWatcher(change => this.invalidate(change));
  private readonly voice = new Voice(this.id);
  private readonly warnings = new Warnings(this.host);
  private pending = new Set<Change>();
  private presenter?: Presenter;
  private stopWatching?: Dispose;
  private stopGuarding?: Dispose;

  constructor() {
    columnHolders.set(this.host, {
      add: column => {
        this.columns.add(column);
        this.invalidate('columns');
      },
      remove: column => {
        this.columns.delete(column);
        this.invalidate('columns');
      },
      onChange: change => this.invalidate(change),
    });
  }

  /** @internal */
  binding(): void {
    this.isEmpty = !this.rows?.some(row => row != null);
  }

  /** @internal */
  attached(): void {
    const { id, host, text, element, columns, watcher, voice, warnings } = this;
    const owner = this.$controller;
    this.presenter = new Presenter({
      id,
      host,
      text,
      owner,
      options: this,
      element,
      columns,
      watcher,
      voice,
      warnings,
    });
    this.presenter.apply(new Set(['columns']));
    this.stopWatching = disposeAll(
      labelPart(host, element),
      watchLocale(host, () => this.invalidate('columns')),
      this.watchColumnOrder(),
    );
    this.stopGuarding = guardFocus(host);
    if (this.loading) this.voice.say('rows', text.tableLoading);
  }

  /** @internal */
  detaching(): void {
    this.stopWatching?.();
    this.presenter?.dispose();
    this.presenter = undefined;
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  propertiesChanged(changes: object): void {
    const { presenter } = this;
    if (!presenter) return;
    const oldCount = presenter.rowCount;
    for (const name in changes) this.pending.add(changeFor[name] ?? 'columns');
    this.flush();
    // Rows that come and go in place, as in a live feed, are not counted aloud.
    const hasOtherRows = 'rows' in changes && presenter.rowCount !== oldCount && !this.loading;
    if ('loading' in changes || hasOtherRows) void this.announceRows();
  }

  private invalidate(change: Change): void {
    if (!this.presenter) return;
    if (!this.pending.size) queueTask(() => this.flush());
    this.pending.add(change);
  }

  private flush(): void {
    const { presenter, pending, isEmpty: wasEmpty } = this;
    this.pending = new Set();
    if (!presenter || !pending.size) return;
    presenter.apply(pending);
    this.isEmpty = presenter.rowCount === 0;
    if (this.isEmpty && !wasEmpty) void this.announceRows();
  }

  private async announceRows(): Promise<void> {
    await afterRender();
    const { presenter, text, emptyElement, voice } = this;
    if (!presenter) return;
    if (this.loading) voice.say('rows', text.tableLoading);
    else if (this.isEmpty && emptyElement) voice.say('rows', spokenText(emptyElement).trim());
    else voice.say('rows', text.tableRowCount({ count: presenter.rowCount }));
  }

  /** `repeat.for` moves elements and tells them nothing. */
  private watchColumnOrder(): Dispose {
    if (!hasPage()) return () => {};
    const observer = new MutationObserver(() => this.invalidate('columns'));
    observer.observe(this.columnsElement, { childList: true, subtree: true });
    return () => observer.disconnect();
  }
}
