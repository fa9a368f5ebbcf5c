import { Batch, canObserve, type TreeModel, type TreeNode, VirtualWindow } from '@aurelia-a11y/collection/internal';
import { resolve } from '@aurelia/kernel';
import { type IEffect, IObservation } from '@aurelia/runtime';
import type { CheckState } from './checks.ts';

/** What is read from an item, and so changes with it. */
export interface ItemFacts {
  readonly text: string;
  readonly disabled: boolean;
}

/** An item while it is rendered. It is the `$host` of the `item` slot. */
export interface TreeRow extends ItemFacts {
  readonly key: unknown;
  readonly item: unknown;
  readonly level: number;
  readonly position: number;
  readonly setSize: number;
  /** Null for a leaf. */
  readonly expanded: boolean | null;
  readonly selected: CheckState;
  readonly loadState: TreeNode['loadState'];
  readonly isTabStop: boolean;
  element?: HTMLElement | null;
}

export interface RowSource {
  read(item: unknown): ItemFacts;
  stateOf(node: TreeNode): CheckState;
  tabStop(): number;
  /** Rows that stay rendered out of view. */
  kept(): number[];
  onRender(nodes: readonly TreeNode[]): void;
}

/** Up to this many rows are all rendered, where find-in-page and a screen reader's own cursor can reach them. */
const mostUnwindowed = 200;

/** The rows that the tree's template repeats. Create it in the element's constructor. */
export class RenderedRows {
  rows: TreeRow[] = [];
  readonly window: VirtualWindow = new VirtualWindow({
    render: indexes => this.render(indexes),
    elements: () => this.rows.map(row => row.element),
    kept: () => this.source.kept(),
  });

  private readonly model: TreeModel;
  private readonly source: RowSource;
  private readonly observation = resolve(IObservation);
  private readonly redraw = new Batch(() => {
    void this.window.update();
  });
  private rowsByKey = new Map<unknown, TreeRow>();
  private itemWatchers = new Map<unknown, IEffect | undefined>();

  constructor(model: TreeModel, source: RowSource) {
    this.model = model;
    this.source = source;
  }

  /** Shows the model's new rows. What the user sees stays still. */
  follow(previous: readonly TreeNode[]): Promise<void> {
    const { model, window } = this;
    window.rendersAll = model.rows.length <= mostUnwindowed;
    return window.setCount(model.rows.length, index => model.indexOf(previous[index]?.key));
  }

  elementOf(node: TreeNode | undefined): HTMLElement | null | undefined {
    return node && this.rowsByKey.get(node.key)?.element;
  }

  /** The node in whose row an event happened. */
  nodeOf(event: Event): TreeNode | undefined {
    const path = event.composedPath();
    const row = this.rows.find(({ element }) => path.includes(element!));
    return row && this.model.rows[this.model.indexOf(row.key)];
  }

  stop(): void {
    this.watchItems([]);
    this.redraw.stop();
  }

  /** A key keeps its row, and so its element and its focus, for as long as it is rendered. */
  private render(indexes: readonly number[]): void {
    const nodes = indexes.map(index => this.model.rows[index]!);
    const rows = nodes.map(node => Object.assign(this.rowsByKey.get(node.key) ?? {}, this.describe(node)));
    const isSame = rows.length === this.rows.length && rows.every((row, index) => row === this.rows[index]);
    if (!isSame) {
      this.rows = rows;
      this.rowsByKey = new Map(rows.map(row => [row.key, row]));
    }
    this.watchItems(nodes);
    this.source.onRender(nodes);
  }

  private describe(node: TreeNode): TreeRow {
    const { key, item, level, position, loadState } = node;
    const { text, disabled } = this.source.read(item);
    return {
      key,
      item,
      text,
      disabled,
      level,
      position,
      setSize: node.siblings.length,
      expanded: node.isBranch ? node.isExpanded : null,
      selected: this.source.stateOf(node),
      loadState,
      isTabStop: node.index === this.source.tabStop(),
    };
  }

  /** An app may rename or disable an item in place. */
  private watchItems(nodes: readonly TreeNode[]): void {
    const previous = this.itemWatchers;
    this.itemWatchers = new Map();
    for (const { item } of nodes) {
      if (typeof item !== 'object' || this.itemWatchers.has(item)) continue;
      this.itemWatchers.set(item, previous.get(item) ?? this.watchItem(item!));
      previous.delete(item);
    }
    for (const watcher of previous.values()) watcher?.stop();
  }

  private watchItem(item: object): IEffect | undefined {
    const summarise = (observed: object): string => {
      const { text, disabled } = this.source.read(observed);
      return `${disabled} ${text}`;
    };
    if (!canObserve(item, summarise)) return undefined;
    return this.observation.watch(item, summarise, () => this.redraw.schedule(), { immediate: false });
  }
}
