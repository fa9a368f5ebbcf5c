import { ArrayWatcher } from '../array-watcher.ts';
import { Batch } from '../batch.ts';
import { PathWatcher } from './path-watcher.ts';
import type { TreeModel, TreeReaders } from './tree-model.ts';
import type { TreeNode } from './tree-node.ts';

/**
 * Reports changes that an app makes to a tree's data in place, once for all that it makes in one go.
 * Create it in an element's constructor.
 */
export class TreeWatcher {
  private readonly batch: Batch;
  private readonly arrays = new ArrayWatcher(() => this.schedule());
  private readonly branches = new PathWatcher(() => this.schedule());
  private readonly rendered = new PathWatcher(() => this.schedule());
  private watched?: { arrays: readonly unknown[][]; count: number };
  private paths: string[] = [];

  constructor(onChange: () => void) {
    this.batch = new Batch(onChange);
  }

  /** Watches every array, and the property that holds each branch's. Call it from `onRows`. */
  watch<Item>(model: TreeModel<Item>, { childrenOf = 'children', hasChildrenOf }: TreeReaders<Item>): void {
    const { arrays, nodes } = model;
    // Expanding a branch that has been read brings nothing new.
    if (arrays === this.watched?.arrays && arrays.length === this.watched.count) return;
    this.watched = { arrays, count: arrays.length };
    this.paths = [childrenOf, hasChildrenOf].filter(reader => typeof reader === 'string');
    const branchItems: unknown[] = [];
    for (const node of nodes.values()) if (node.isBranch) branchItems.push(node.item);
    this.arrays.watch(arrays);
    this.branches.watch(branchItems, this.paths);
  }

  /** A leaf may be given children too. Observing every leaf would be slow, so pass the rendered rows. */
  watchRendered(nodes: readonly TreeNode[]): void {
    const leafItems = nodes.filter(node => !node.isBranch).map(node => node.item);
    this.rendered.watch(leafItems, this.paths);
  }

  stop(): void {
    this.arrays.stop();
    this.branches.stop();
    this.rendered.stop();
    this.batch.stop();
    this.watched = undefined;
  }

  /** Reports a change that the owner has noticed, along with the others. */
  schedule(): void {
    this.batch.schedule();
  }
}
