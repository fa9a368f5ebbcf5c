/** An item at its place in a tree. Each reading of the data makes new nodes, so hold on to keys and not to nodes. */
export interface TreeNode<Item = unknown> {
  readonly item: Item;
  /** Unique in the whole tree. */
  readonly key: unknown;
  readonly parent: TreeNode<Item> | undefined;
  /** With the node itself. Its length is the size of the set. */
  readonly siblings: readonly TreeNode<Item>[];
  /** From 1. */
  readonly level: number;
  /** Among the siblings, from 1. */
  readonly position: number;
  /** Undefined until they are known. */
  children: readonly TreeNode<Item>[] | undefined;
  /** It has children, or may prove to. Only a branch has `aria-expanded`. */
  isBranch: boolean;
  /** This and what follows are kept up to date for the visible rows alone. */
  isExpanded: boolean;
  loadState: 'loading' | 'failed' | undefined;
  /** Among the visible rows, or -1. */
  index: number;
}

/** Visits nodes in document order, with no recursion, so that depth costs no stack. `visit` gives what lies below. */
export function walkTree<Item>(
  roots: readonly TreeNode<Item>[],
  visit: (node: TreeNode<Item>) => readonly TreeNode<Item>[] | undefined,
): void {
  const waiting = [...roots].reverse();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const below = visit(node);
    if (!below) continue;
    for (let index = below.length - 1; index >= 0; index--) waiting.push(below[index]!);
  }
}
