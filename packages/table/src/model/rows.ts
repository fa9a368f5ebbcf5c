import {
  KeyedList,
  keyGetter,
  nearestSurvivor,
  type SelectableRows,
  type TreeListener,
  TreeModel,
  type TreeNode,
} from '@aurelia-a11y/collection/internal';
import type { TableOptions } from '../options.ts';

export type Arrange = (items: readonly unknown[]) => readonly unknown[];

export interface RowsChange {
  readonly oldKeys: readonly unknown[];
  /** The index of the row that stands in for an old one: itself, else a neighbour. It is -1 if none is left. */
  placeOf(oldIndex: number): number;
}

export interface RowsListener extends Omit<TreeListener, 'onRows'> {
  onRows(change: RowsChange): void;
}

/** The rows in the order shown: a flat list, or the visible ones of a tree. */
export class TableRows implements SelectableRows {
  keys: readonly unknown[] = [];
  items: readonly unknown[] = [];
  tree?: TreeModel;
  /** It is empty in a tree. */
  list: KeyedList<unknown> = new KeyedList([], item => item);

  private readonly listener: RowsListener;

  constructor(listener: RowsListener) {
    this.listener = listener;
  }

  indexOf(key: unknown): number {
    return (this.tree ?? this.list).indexOf(key);
  }

  nodeAt(index: number): TreeNode | undefined {
    return this.tree?.rows[index];
  }

  read(options: TableOptions, expanded: readonly unknown[], arrange?: Arrange): void {
    const { rows = [], keyOf, childrenOf, hasChildrenOf } = options;
    if (childrenOf === undefined) {
      this.readList(arrange ? arrange(rows) : rows, options);
      return;
    }
    this.list = new KeyedList([], item => item);
    this.tree ??= new TreeModel({ ...this.listener, onRows: previous => this.onTreeRows(previous) });
    this.tree.read(rows, { keyOf, childrenOf, hasChildrenOf, arrange }, expanded);
  }

  stop(): void {
    this.tree?.stop();
  }

  private readList(items: readonly unknown[], { keyOf }: TableOptions): void {
    const oldKeys = this.keys;
    this.stop();
    this.tree = undefined;
    this.list = new KeyedList(items, keyGetter(keyOf));
    this.keys = this.list.keys;
    this.items = this.list.items;
    this.listener.onRows({ oldKeys, placeOf: index => nearestSurvivor(oldKeys, index, key => this.indexOf(key)) });
  }

  private onTreeRows(previous: readonly TreeNode[]): void {
    const tree = this.tree!;
    const oldKeys = this.keys;
    this.keys = tree.keys;
    this.items = tree.rows.map(node => node.item);
    this.listener.onRows({ oldKeys, placeOf: index => tree.placeOf(previous[index]) });
  }
}
