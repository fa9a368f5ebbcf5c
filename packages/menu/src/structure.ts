import { warn } from '@aurelia-a11y/core';
import { matches, parentOf } from '@aurelia-a11y/core/internal';
import { isUsable } from '@aurelia-a11y/focus/internal';

// Parts find each other through the DOM: a submenu's trigger is declared inside the submenu, yet is an item of the menu
// around it.

/** What holds items and menus as a list does, but is always on show. */
export const bars: WeakSet<Element> = /* @__PURE__ */ new WeakSet();

/** The `role="menu"` element or the bar that holds this one. A dialog in between starts afresh. */
export function listOf(element: Element): HTMLElement | undefined {
  for (let outer = parentOf(element); outer; outer = parentOf(outer)) {
    const role = outer.getAttribute('role');
    if (role === 'menu' || bars.has(outer)) return outer as HTMLElement;
    if (role === 'dialog' || outer.localName === 'dialog') break;
  }
  return undefined;
}

/** Whether focus can move to the element as an item of this list, and not of a submenu or a dialog within it. */
export function isItemOf(list: Element | undefined, element: Element): boolean {
  return matches(element, '[role^=menuitem]') && listOf(element) === list && isUsable(element);
}

export function isDisabled(element: Element): boolean {
  return element.getAttribute('aria-disabled') === 'true';
}

export function warnIfStray(part: Element): void {
  if (!listOf(part)) warn(`${part.localName} is outside a menu. Put it inside <a11y-menu>.`, part);
}
