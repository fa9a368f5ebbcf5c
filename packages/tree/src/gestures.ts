import type { TreeModel, TreeNode } from '@aurelia-a11y/collection/internal';
import type { Cursor } from './cursor.ts';
import type { RenderedRows } from './rendered-rows.ts';
import type { TreeSelection } from './tree-selection.ts';

/** What the keyboard and the pointer act on. */
export interface OperableTree {
  readonly host: HTMLElement;
  readonly model: TreeModel;
  readonly view: RenderedRows;
  readonly cursor: Cursor;
  readonly selection: TreeSelection;
  textOf(node: TreeNode): string;
  /** Asks the app about each branch that is not so already. */
  expand(nodes: readonly TreeNode[], expands: boolean): void;
  /** False if the app vetoed it. A disabled item is not activated, and vetoes nothing. */
  activate(node: TreeNode): boolean;
}

/** What Enter does, and a click where nothing can be selected. */
export function open(tree: OperableTree, node: TreeNode): void {
  const { selection } = tree;
  if (selection.mode === 'single') selection.toggle(node);
  const isAllowed = tree.activate(node);
  if (isAllowed && selection.mode === 'none') tree.expand([node], !node.isExpanded);
}
