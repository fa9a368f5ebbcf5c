import type { TreeNode } from '@aurelia-a11y/collection/internal';
import { type Dispose, disposeAll, isElement, listen, matches } from '@aurelia-a11y/core/internal';
import { tryFocus } from '@aurelia-a11y/focus/internal';
import { open, type OperableTree } from './gestures.ts';

const controls = 'a[href], button, input, select, textarea, label, summary, [tabindex], [contenteditable]';

export function listenForPointer(tree: OperableTree): Dispose {
  const { host, view, cursor, selection } = tree;
  /** Where the user was before the press moved focus. A first range starts there. */
  let pressedFrom: TreeNode | undefined;

  function onMouseDown(event: MouseEvent): void {
    pressedFrom = cursor.node;
    const selectsText = event.shiftKey || event.detail > 1;
    if (selectsText && view.nodeOf(event) && !isWithin(tree, event, controls)) event.preventDefault();
  }

  function onClick(event: MouseEvent): void {
    const node = view.nodeOf(event);
    if (!node || event.defaultPrevented || isWithin(tree, event, controls)) return;
    tryFocus(view.elementOf(node), { preventScroll: true });

    if (node.isBranch && isWithin(tree, event, '.a11y-tree-toggle')) tree.expand([node], !node.isExpanded);
    else if (selection.mode === 'multiple' && event.shiftKey) selection.extendTo(node, pressedFrom ?? node);
    else clickRow(tree, node, event.detail === 2);
  }

  return disposeAll(listen(host, 'mousedown', onMouseDown), listen(host, 'click', onClick));
}

function clickRow(tree: OperableTree, node: TreeNode, isSecondClick: boolean): void {
  const { selection } = tree;
  if (selection.mode === 'none') {
    if (!isSecondClick) open(tree, node);
    return;
  }
  // A touch screen reader can only click the row, and not its arrow.
  const isSelectedAlready = selection.mode === 'single' && selection.stateOf(node);
  if (isSelectedAlready) tree.expand([node], !node.isExpanded);
  else selection.toggle(node);
  if (isSecondClick && selection.mode !== 'checkbox') tree.activate(node);
}

/** Whether the event comes from such an element inside its row. */
function isWithin({ view }: OperableTree, event: Event, selector: string): boolean {
  const path = event.composedPath();
  const inner = path.slice(0, path.indexOf(view.elementOf(view.nodeOf(event))!));
  return inner.some(target => isElement(target) && matches(target, selector));
}
