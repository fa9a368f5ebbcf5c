import { parentOf } from '@aurelia-a11y/core/internal';

export type ItemTest = (element: HTMLElement) => unknown;

function edgeChild(element: Element, last?: boolean): Element | null | undefined {
  const parent = element.shadowRoot ?? element;
  return (
    (element as Partial<HTMLSlotElement>).assignedElements?.().at(last ? -1 : 0) ??
    (last ? parent.lastElementChild : parent.firstElementChild)
  );
}

function sibling(element: Element, backward?: boolean): Element | null | undefined {
  const slotted = element.assignedSlot?.assignedElements();
  if (slotted) return slotted[slotted.indexOf(element) + (backward ? -1 : 1)];
  return backward ? element.previousElementSibling : element.nextElementSibling;
}

export function lastWithin(element: Element): Element {
  const child = edgeChild(element, true);
  return child ? lastWithin(child) : element;
}

function step(root: Element, from: Element | undefined, backward?: boolean): Element | null | undefined {
  if (backward) {
    const previous = from ? sibling(from, true) : root;
    return previous ? lastWithin(previous) : parentOf(from);
  }
  let next = edgeChild(from ?? root);
  for (; !next && from && from !== root; from = parentOf(from)) next = sibling(from);
  return next;
}

/**
 * The first element inside the root that passes the test, in rendered order, after `from` or else from the edge.
 * It visits only what lies between the two, so a key press costs the same among ten items as among ten thousand.
 */
export function findItem(root: Element, isItem: ItemTest, from?: Element, backward?: boolean): HTMLElement | undefined {
  for (let element = step(root, from, backward); element && element !== root; element = step(root, element, backward)) {
    if (isItem(element as HTMLElement)) return element as HTMLElement;
  }
  return undefined;
}
