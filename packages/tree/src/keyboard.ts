import { findWrapping, stepIndex, type TreeNode } from '@aurelia-a11y/collection/internal';
import { isRtl } from '@aurelia-a11y/core';
import { type Dispose, isComposing, listen } from '@aurelia-a11y/core/internal';
import { createTypeahead, type Search } from '@aurelia-a11y/focus/internal';
import { open, type OperableTree } from './gestures.ts';

export function listenForKeys(tree: OperableTree): Dispose {
  const typeahead = createTypeahead();
  return listen(tree.host, 'keydown', event => {
    const { node } = tree.cursor;
    if (!node || event.defaultPrevented || isComposing(event) || !isOnRow(tree, event)) return;

    const search = event.key === '*' ? undefined : typeahead(event);
    if (search) void tree.cursor.moveTo(findMatch(tree, node, search) ?? node);
    else if (move(tree, node, event) || act(tree, node, event)) event.preventDefault();
  });
}

/** A control inside a row keeps its keys. */
function isOnRow({ view }: OperableTree, event: KeyboardEvent): boolean {
  return event.composedPath()[0] === view.elementOf(view.nodeOf(event));
}

function findMatch(tree: OperableTree, from: TreeNode, search: Search): TreeNode | undefined {
  const { rows } = tree.model;
  const start = search.skipsCurrent ? from.index + 1 : from.index;
  return rows[findWrapping(rows.length, start, index => search.accepts(tree.textOf(rows[index]!)))];
}

/** The keys that move up and down. True if it was one. */
function move(tree: OperableTree, from: TreeNode, event: KeyboardEvent): boolean {
  const { rows } = tree.model;
  const distance = distanceOf(tree, event);
  if (!distance) return false;
  const target = rows[stepIndex(rows.length, from.index, distance)]!;
  void tree.cursor.moveTo(target);
  if (event.shiftKey) tree.selection.stepTo(target, from);
  return true;
}

function distanceOf({ view }: OperableTree, { key, altKey, ctrlKey, metaKey }: KeyboardEvent): number {
  if (altKey) return 0;
  if (key === 'ArrowDown') return 1;
  if (key === 'ArrowUp') return -1;
  if (key === 'End') return Infinity;
  if (key === 'Home') return -Infinity;
  // With these, the Page keys change the browser's tab.
  if (ctrlKey || metaKey) return 0;
  if (key === 'PageDown') return view.window.pageSize;
  return key === 'PageUp' ? -view.window.pageSize : 0;
}

/** The keys that act on a row. True if it was one. */
function act(tree: OperableTree, node: TreeNode, event: KeyboardEvent): boolean {
  const action = actionFor(tree, node, event);
  if (!action) return false;
  // The row may have been scrolled out of view.
  void tree.cursor.moveTo(node);
  action();
  return true;
}

function actionFor(tree: OperableTree, node: TreeNode, event: KeyboardEvent): (() => void) | undefined {
  const { selection } = tree;
  const { key } = event;
  const isCommand = event.ctrlKey || event.metaKey;
  if (event.altKey) return undefined;
  if (key === ' ') return () => pressSpace(tree, node, event.shiftKey);
  if (isCommand) return isLetterA(event) && selection.allowsMany ? () => selection.toggleAll() : undefined;
  if (key === 'Enter') return () => open(tree, node);
  if (key === '*') return () => tree.expand(node.siblings, true);
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return undefined;
  const goesIn = key === (isRtl(tree.host) ? 'ArrowLeft' : 'ArrowRight');
  return goesIn ? () => stepIn(tree, node) : () => stepOut(tree, node);
}

/** On a layout with no Latin letters, the key's place counts. */
function isLetterA({ key, code, shiftKey }: KeyboardEvent): boolean {
  if (shiftKey) return false;
  return /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';
}

function pressSpace(tree: OperableTree, node: TreeNode, isShifted: boolean): void {
  const { selection } = tree;
  if (selection.mode === 'none') open(tree, node);
  else if (selection.mode === 'multiple' && isShifted) selection.extendTo(node, node);
  else selection.toggle(node);
}

function stepIn(tree: OperableTree, node: TreeNode): void {
  const firstChild = node.children?.[0];
  if (!node.isExpanded) tree.expand([node], true);
  else if (firstChild) void tree.cursor.moveTo(firstChild);
}

function stepOut(tree: OperableTree, node: TreeNode): void {
  if (node.isExpanded) tree.expand([node], false);
  else if (node.parent) void tree.cursor.moveTo(node.parent);
}
