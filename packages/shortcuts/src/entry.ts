import { contains, isShown } from '@aurelia-a11y/core';
import { topModal } from '@aurelia-a11y/focus/internal';

/** A registered shortcut. */
export interface Entry {
  id: string;
  keys: string;
  inFields: boolean;
  /** The help dialog's own shortcut, which it does not offer to turn off unless WCAG 2.1.4 demands it. */
  isFixed?: boolean;
  describe(): string;
  /** Asked only of a shortcut whose keys were pressed, since it may cost a style pass. */
  isAwake(): boolean;
  run(event: KeyboardEvent): unknown;
}

/** Whether the shortcuts that belong to no element can be used now. */
export function isPageInReach(): boolean {
  return !topModal();
}

/** Whether a shortcut that belongs to the element can be used now. */
export function isInReach(element: Element | null): boolean {
  if (!element || !isShown(element)) return false;
  const modal = topModal();
  return !modal || contains(modal, element);
}
