import { keyGetter, nearestSurvivor } from '../keys.ts';
import { type Getter, getterFor, type Reader } from '../readers.ts';
import type { SelectableRows } from '../selection.ts';
import { ChildLoader, type ChildrenFunction } from './child-loader.ts';
import { TreeIndex, type TreeMistake } from './tree-index.ts';
import { type TreeNode, walkTree } from './tree-node.ts';

/** The bindables by which a tree reads its items. */
export interface TreeReaders<Item = unknown> {
  readonly keyOf?: Reader;
  /** By default the `children` property. */
  readonly childrenOf?: string | ChildrenFunction;
  readonly hasChildrenOf?: Reader;
  /** Sorts one set of siblings. It is given a copy. */
  readonly arrange?: (items: Item[]) => readonly Item[];
}

export interface TreeListener<Item = unknown> {
  /** The visible rows have been listed again. */
  onRows(previous: readonly TreeNode<Item>[]): void;
  /** This and the next two follow `onRows`. */
  onLoading?(node: TreeNode<Item>): void;
  onLoaded?(node: TreeNode<Item>): void;
  /** The node has been collapsed, so that expanding it tries again. Pass `expandedKeys` on to the app. */
  onFailed?(node: TreeNode<Item>, error: unknown): void;
}

/** Collapsed branches are read ahead up to this many nodes, since a function can make up a tree that never ends. */
const mostReadAhead = 200_000;
const noChildren: readonly never[] = [];

/** The visible rows of a tree, with no DOM. It serves a `Selection` as its rows. */
export class TreeModel<Item = unknown> implements SelectableRows {
  roots: readonly TreeNode<Item>[] = [];
  /** Replaced, and never changed in place. */
  rows: readonly TreeNode<Item>[] = [];
  keys: readonly unknown[] = [];

  private readonly listener: TreeListener<Item>;
  private readonly loader = new ChildLoader({
    onLoaded: (key, isRefresh) => this.onLoaded(key, isRefresh),
    onFailed: (key, error) => this.onFailed(key, error),
  });
  private items: unknown = [];
  private readers: TreeReaders<Item> = {};
  /** Undefined where a function gives the children. */
  private getChildren?: Getter;
  private getHasChildren?: Getter;
  private index = new TreeIndex<Item>(keyGetter(undefined));
  private expanded = new Set<unknown>();
  private loadingKeys = new Set<unknown>();

  constructor(listener: TreeListener<Item>) {
    this.listener = listener;
  }

  get expandedKeys(): unknown[] {
    return [...this.expanded];
  }

  /** The first one in the data. */
  get mistake(): TreeMistake | undefined {
    return this.index.mistake;
  }

  /** The app's arrays that were read. */
  get arrays(): readonly unknown[][] {
    return this.index.arrays;
  }

  /** Every node that is known, visible or not. A parent comes before its children. */
  get nodes(): ReadonlyMap<unknown, TreeNode<Item>> {
    return this.index.nodes;
  }

  /** Among the visible rows, or -1. */
  indexOf(key: unknown): number {
    return this.index.nodes.get(key)?.index ?? -1;
  }

  /** Reads the data afresh. Expansion and loaded children stay, by key. */
  read(items: unknown, readers: TreeReaders<Item>, expanded: Iterable<unknown> = this.expanded): void {
    const { keyOf, childrenOf, hasChildrenOf, arrange } = readers;
    const isFunction = typeof childrenOf === 'function';
    this.items = items;
    this.readers = readers;
    this.getChildren = isFunction ? undefined : getterFor(childrenOf, ['children']);
    this.getHasChildren = hasChildrenOf === undefined ? undefined : getterFor(hasChildrenOf);
    this.loader.use(isFunction ? childrenOf : undefined);

    this.index = new TreeIndex(keyGetter(keyOf), arrange);
    this.roots = this.index.add(items);
    walkTree(this.roots, node => {
      // Items that are shared between branches could multiply with each level.
      if (this.nodes.size < mostReadAhead && !this.index.isDuplicate(node)) this.readChildren(node);
      return node.children;
    });
    this.setExpanded(expanded);
  }

  /** Keys that are not in the tree are kept, for items that come later. */
  setExpanded(keys: Iterable<unknown>): void {
    this.expanded = new Set(keys);
    this.listRows();
  }

  /** The keys that would be expanded. It changes nothing, so that the app can veto. */
  keysAfterToggle(key: unknown, expands: boolean): unknown[] {
    const others = this.expandedKeys.filter(other => other !== key);
    return expands ? [...others, key] : others;
  }

  /**
   * The row that takes the place of a node from before a change: the node itself, else its ancestor that is collapsed,
   * else its next sibling, its previous one or its parent. It is -1 if none is left.
   */
  placeOf(old: TreeNode<Item> | undefined): number {
    for (let node = old; node; node = node.parent) {
      let current = this.nodes.get(node.key);
      while (current && current.index < 0) current = current.parent;
      if (current) return current.index;
      const siblingKeys = node.siblings.map(sibling => sibling.key);
      const sibling = nearestSurvivor(siblingKeys, node.position - 1, key => this.indexOf(key));
      if (sibling >= 0) return sibling;
    }
    return -1;
  }

  /** Aborts every load. The next `read` starts those that are still wanted. */
  stop(): void {
    this.loader.abortAll();
    this.loadingKeys.clear();
  }

  private listRows(): void {
    const previous = this.rows;
    const wereLoading = this.loadingKeys;
    const rows: TreeNode<Item>[] = [];
    for (const node of previous) node.index = -1;
    this.loadingKeys = new Set();
    walkTree(this.roots, node => {
      node.index = rows.length;
      rows.push(node);
      this.updateRow(node);
      return node.isExpanded ? node.children : undefined;
    });
    this.rows = rows;
    this.keys = rows.map(node => node.key);
    this.loader.prune(this.nodes);

    const started = [...this.loadingKeys].filter(key => !wereLoading.has(key)).map(key => this.nodes.get(key)!);
    this.listener.onRows(previous);
    for (const node of started) this.listener.onLoading?.(node);
  }

  private updateRow(node: TreeNode<Item>): void {
    if (!node.children) this.readChildren(node);
    const isWanted = this.expanded.size > 0 && this.expanded.has(node.key);
    if (isWanted && !this.getChildren) this.loadChildren(node);
    node.isExpanded = isWanted && node.isBranch;
    if (this.getChildren || !node.isBranch) return;

    const state = this.loader.stateOf(node.key);
    node.loadState = state === 'loading' && !node.isExpanded ? undefined : state;
    if (node.loadState === 'loading') this.loadingKeys.add(node.key);
  }

  private readChildren(node: TreeNode<Item>): void {
    const { getChildren, getHasChildren } = this;
    const isDeclaredBranch = !!getHasChildren?.(node.item);
    if (getChildren) {
      this.adopt(node, getChildren(node.item) ?? null);
      // The app may fill such a branch once it is expanded.
      node.isBranch ||= isDeclaredBranch;
    } else if (getHasChildren && !isDeclaredBranch) {
      this.adopt(node, null);
    } else {
      node.isBranch = true;
      this.adopt(node, this.loader.peek(node, !getHasChildren));
    }
  }

  private loadChildren(node: TreeNode<Item>): void {
    if (!node.children) this.adopt(node, this.loader.load(node));
    else if (this.loader.isStale(node)) this.loader.refresh(node);
  }

  /** Null is no children, and undefined leaves them unknown. */
  private adopt(node: TreeNode<Item>, list: unknown): void {
    if (list === undefined) return;
    node.children = list === null ? noChildren : this.index.add(list, node);
    node.isBranch = node.children.length > 0;
  }

  private onLoaded(key: unknown, isRefresh: boolean): void {
    this.read(this.items, this.readers);
    const node = this.nodes.get(key);
    if (node && !isRefresh) this.listener.onLoaded?.(node);
  }

  private onFailed(key: unknown, error: unknown): void {
    const node = this.nodes.get(key)!;
    this.setExpanded(this.keysAfterToggle(key, false));
    this.listener.onFailed?.(node, error);
  }
}
