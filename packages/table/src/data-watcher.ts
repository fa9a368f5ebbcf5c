import { ArrayWatcher, PathWatcher, TreeWatcher } from '@aurelia-a11y/collection/internal';
import type { Dispose } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { IObservation } from '@aurelia/runtime';
import type { TableOptions } from './options.ts';
import type { TableState } from './state.ts';

/** What has to be read or drawn again. */
export type Change = 'columns' | 'rows' | 'expanded' | 'selected' | 'cells' | 'widths' | 'status';

/** Reports what an app changes in place. Create it in an element's constructor. */
export class DataWatcher {
  private readonly observation = resolve(IObservation);
  private readonly onChange: (change: Change) => void;
  private readonly rows = new ArrayWatcher(() => this.onChange('rows'));
  private readonly selected = new ArrayWatcher(() => this.onChange('selected'));
  private readonly expanded = new ArrayWatcher(() => this.onChange('expanded'));
  private readonly tree = new TreeWatcher(() => this.onChange('rows'));
  private readonly sort = new PathWatcher(() => this.onChange('rows'));
  private readonly sortedField = new PathWatcher(() => this.onChange('rows'));
  private readonly fields = new PathWatcher(() => this.onChange('cells'));
  private readonly text = new PathWatcher(() => this.onChange('columns'));
  private stopWatchingDisabled?: Dispose;

  constructor(onChange: (change: Change) => void) {
    this.onChange = onChange;
  }

  watchOptions(options: TableOptions, { text, sort }: TableState): void {
    this.rows.watch([options.rows]);
    this.selected.watch([options.selected]);
    this.expanded.watch([options.expanded]);
    this.sort.watch(sort ? [options.sort] : [], ['field', 'direction']);
    this.text.watch([text], Object.keys(text));
  }

  watchTree(options: TableOptions, { rows }: TableState): void {
    if (rows.tree) this.tree.watch(rows.tree, options);
    else this.tree.stop();
  }

  /** Only rendered rows are observed. The others are read when they come into view. */
  watchRendered(indexes: readonly number[], options: TableOptions, { rows, layout, sort }: TableState): void {
    const { disabledOf, manualSort } = options;
    const { tree } = rows;
    const items = indexes.map(index => rows.items[index]);
    const plain = layout.placements.filter(({ column }) => column.options.field && !column.cellTemplate);
    const paths = plain.map(({ column }) => column.options.field);
    if (typeof disabledOf === 'string') paths.push(disabledOf);
    this.fields.watch(items, paths);
    this.sortedField.watch(items, sort && !manualSort ? [sort.field] : []);
    if (tree) this.tree.watchRendered(indexes.map(index => tree.rows[index]!));

    this.stopWatchingDisabled?.();
    this.stopWatchingDisabled = undefined;
    if (typeof disabledOf !== 'function') return;
    const watcher = this.observation.watch(
      { items },
      shown => shown.items.map(item => !!disabledOf(item as never)).join(),
      () => this.onChange('cells'),
      { immediate: false },
    );
    this.stopWatchingDisabled = () => watcher.stop();
  }

  stop(): void {
    const { rows, selected, expanded, tree, sort, sortedField, fields, text } = this;
    for (const watcher of [rows, selected, expanded, tree, sort, sortedField, fields, text]) watcher.stop();
    this.stopWatchingDisabled?.();
    this.stopWatchingDisabled = undefined;
  }
}
