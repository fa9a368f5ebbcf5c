import { isShown } from '@aurelia-a11y/core';
import { isTabbable } from 'tabbable';
import { forceFocus, tryFocus } from './move.ts';
import { findItem } from './walk.ts';

/** What Tab visits inside the root, in order, through slots and open shadow roots. */
export function tabbables(root: Element): HTMLElement[] {
  const found: HTMLElement[] = [];
  findItem(root, element => {
    // Browsers stop at an iframe, which tabbable leaves out.
    const isStop = element.matches('iframe') ? element.tabIndex >= 0 : isTabbable(element, { displayCheck: 'none' });
    if (isStop && isShown(element)) found.push(element);
  });
  const rank = ({ tabIndex }: HTMLElement): number => (tabIndex > 0 ? tabIndex : 1e5);
  return found.sort((a, b) => rank(a) - rank(b));
}

/** Focuses the element if it is a control, else the first control inside it, else the element all the same. */
export function focusInto(element: HTMLElement | null): boolean {
  return !!element && (tryFocus(element) || tabbables(element).some(control => tryFocus(control)) || forceFocus(element));
}
