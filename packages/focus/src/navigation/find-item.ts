import { parentOf, unhidden } from '@aurelia-a11y/core/internal';

export type ItemTest = (element: HTMLElement) => unknown;

type MaybeElement = Element | null | undefined;

/**
 * The first element inside the root that passes the test, in rendered order, after `from` or else from the edge.
 * It visits only what lies between the two, so a key press costs the same among ten items as among ten thousand.
 */
export function findItem(root: Element, isItem: ItemTest, from?: Element, backward?: boolean): HTMLElement | undefined {
  const step = backward ? elementBefore : elementAfter;
  for (let element = step(root, from); element && element !== root; element = step(root, element)) {
    if (isItem(element as HTMLElement)) return element as HTMLElement;
  }
  return undefined;
}

/** Every element inside the root that passes the test, in rendered order. */
export function findItems(root: Element, isItem: ItemTest): HTMLElement[] {
  const items: HTMLElement[] = [];
  findItem(root, element => {
    if (isItem(element)) items.push(element);
  });
  return items;
}

/** The element's last descendant as rendered, else the element itself. */
export function lastWithin(element: Element): Element {
  const child = edgeChild(element, 'last');
  return child ? lastWithin(child) : element;
}

function elementAfter(root: Element, from: Element | undefined): MaybeElement {
  const child = edgeChild(from ?? root, 'first');
  if (child) return child;
  for (let node = from; node && node !== root; node = parentOf(node)) {
    const next = sibling(node, 1);
    if (next) return next;
  }
  return undefined;
}

function elementBefore(root: Element, from: Element | undefined): MaybeElement {
  if (!from) return lastWithin(root);
  const previous = sibling(from, -1);
  return previous ? lastWithin(previous) : parentOf(from);
}

function edgeChild(element: Element, edge: 'first' | 'last'): MaybeElement {
  const slotted = (element as Partial<HTMLSlotElement>).assignedElements?.();
  if (slotted?.length) return edge === 'first' ? slotted[0] : slotted.at(-1);
  const parent = element.shadowRoot ?? element;
  return edge === 'first' ? parent.firstElementChild : parent.lastElementChild;
}

function sibling(element: Element, offset: 1 | -1): MaybeElement {
  const slotted = unhidden(element, 'assignedSlot')?.assignedElements();
  if (slotted) return slotted[slotted.indexOf(element) + offset];
  return offset === 1 ? element.nextElementSibling : element.previousElementSibling;
}
