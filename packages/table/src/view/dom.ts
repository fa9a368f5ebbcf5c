import { activeElement, contains } from '@aurelia-a11y/core';

export function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className?: string,
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(parent.ownerDocument.createElement(tag));
  if (className) element.className = className;
  return element;
}

export function appendButton(parent: Element, className: string): HTMLButtonElement {
  const button = append(parent, 'button', className);
  button.type = 'button';
  return button;
}

export function appendInput(parent: Element, type: 'checkbox' | 'radio'): HTMLInputElement {
  // The label makes the target large enough.
  const input = append(append(parent, 'label', 'a11y-table-pick'), 'input', 'a11y-table-check');
  input.type = type;
  // It belongs to no form, so one around the table neither submits nor resets it.
  input.setAttribute('form', '');
  // Safari tabs to a checkbox only with a tabindex.
  input.tabIndex = 0;
  return input;
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** The value of an attribute that is only there or not. */
export function flag(isOn: boolean | undefined): '' | null {
  return isOn ? '' : null;
}

/** Puts the children in this order, and never moves the one that holds focus, since that would blur it. */
export function arrange(parent: Element, children: readonly Element[]): void {
  const focused = activeElement();
  const isPlaced = (child: Element): boolean => child.parentNode === parent;
  const holder = contains(parent, focused) ? children.findIndex(child => child.contains(focused)) : -1;
  const fixed = holder >= 0 ? holder : children.findIndex(isPlaced);
  if (fixed < 0) {
    for (const child of children) parent.append(child);
    return;
  }
  for (let index = fixed - 1; index >= 0; index--) {
    if (nextShown(children[index]!) !== children[index + 1]) children[index + 1]!.before(children[index]!);
  }
  for (let index = fixed + 1; index < children.length; index++) {
    if (nextShown(children[index - 1]!) !== children[index]) children[index - 1]!.after(children[index]!);
  }
}

/** Passes over the gaps between virtual rows. */
function nextShown(element: Element): Element | null {
  const next = element.nextElementSibling;
  return next?.hasAttribute('aria-hidden') ? nextShown(next) : next;
}

/** Whether any of the element can be seen, in the scroller and in the window. */
export function isInView(element: Element, scroller: Element): boolean {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const frame = scroller.getBoundingClientRect();
  const isWithinWidth = right > frame.left && left < frame.right;
  return isWithinWidth && bottom > Math.max(0, frame.top) && top < Math.min(innerHeight, frame.bottom);
}
