import type { Getter } from '../readers.ts';
import type { TreeNode } from './tree-node.ts';

/** Something wrong with the data, which the tree has worked around. The owner should warn of it. */
export interface TreeMistake {
  readonly kind: 'null' | 'duplicate' | 'cycle' | 'not-a-list';
  /** For a null and for what is no list, the parent. */
  readonly item: unknown;
}

/** One reading of a tree's data: its nodes by key, and the first mistake in it. */
export class TreeIndex<Item> {
  readonly nodes: Map<unknown, TreeNode<Item>> = new Map();
  /** The app's own arrays, which it may change in place. */
  readonly arrays: unknown[][] = [];
  mistake?: TreeMistake;

  private readonly keyOf: Getter;
  private readonly arrange: ((items: Item[]) => readonly Item[]) | undefined;
  private readonly duplicates = new Set<TreeNode<Item>>();

  constructor(keyOf: Getter, arrange?: (items: Item[]) => readonly Item[]) {
    this.keyOf = keyOf;
    this.arrange = arrange;
  }

  /** Makes the nodes of one level. Nulls are left out, and so is an item inside itself. */
  add(list: unknown, parent?: TreeNode<Item>): TreeNode<Item>[] {
    const siblings: TreeNode<Item>[] = [];
    for (const item of this.itemsIn(list, parent)) {
      const wantedKey = this.keyOf(item);
      const isTaken = this.nodes.has(wantedKey);
      if (isTaken && isWithin(parent, item)) {
        this.mistake ??= { kind: 'cycle', item };
        continue;
      }
      const node: TreeNode<Item> = {
        item,
        key: isTaken ? this.standInFor(item) : wantedKey,
        parent,
        siblings,
        level: (parent?.level ?? 0) + 1,
        position: siblings.length + 1,
        children: undefined,
        isBranch: false,
        isExpanded: false,
        loadState: undefined,
        index: -1,
      };
      if (isTaken) {
        this.mistake ??= { kind: 'duplicate', item };
        this.duplicates.add(node);
      }
      this.nodes.set(node.key, node);
      siblings.push(node);
    }
    return siblings;
  }

  isDuplicate(node: TreeNode<Item>): boolean {
    return this.duplicates.has(node);
  }

  private itemsIn(list: unknown, parent: TreeNode<Item> | undefined): readonly Item[] {
    if (list == null) return [];
    if (!Array.isArray(list)) {
      this.mistake ??= { kind: 'not-a-list', item: parent?.item };
      return [];
    }
    this.arrays.push(list);
    const items = list.filter(item => item != null) as Item[];
    if (items.length < list.length) this.mistake ??= { kind: 'null', item: parent?.item };
    return this.arrange && items.length > 1 ? this.arrange(items) : items;
  }

  /** An object stands for itself in the next reading too. A primitive could be a later item's key. */
  private standInFor(item: Item): unknown {
    return typeof item === 'object' && !this.nodes.has(item) ? item : Symbol();
  }
}

function isWithin(node: TreeNode | undefined, item: unknown): boolean {
  for (let ancestor = node; ancestor; ancestor = ancestor.parent) {
    if (ancestor.item === item) return true;
  }
  return false;
}
