import { matches } from '@aurelia-a11y/core/internal';
import { focusFirst, forceFocus, isUsable, tryFocus } from '../focusing/try-focus.ts';
import { findItems } from './find-item.ts';

/** Tab stops at these, though some engines give them a `tabIndex` of -1. */
const unmarked = ':is([contenteditable],[controls]):not([tabindex])';
/** Script can focus these, but Tab should not. A radio is indeterminate while none of its group is checked. */
const passedOver = '[type=radio]:not(:checked,:indeterminate),video:not([controls],[tabindex])';

/** Where an element with no positive `tabindex` comes: after all that have one. */
const lastRank = 2 ** 31;

/**
 * What Tab tries inside the root, in order, through slots and open shadow roots. A few refuse focus, such as a link
 * with no `href`, so a caller goes on until `tryFocus` succeeds. That spares a dialog the 1.4 kB of tabbable, which
 * judges without focusing.
 */
export function tabStops(root: Element): HTMLElement[] {
  return findItems(root, isTabStop).sort((a, b) => rank(a) - rank(b));
}

/** Focuses the element if it is a control, else the first control inside it, else the element all the same. */
export function focusInto(element: HTMLElement | null): boolean {
  if (!element) return false;
  return tryFocus(element) || focusFirst(tabStops(element)) || forceFocus(element);
}

function isTabStop(element: HTMLElement): boolean {
  const isFocusable = element.tabIndex >= 0 || matches(element, unmarked);
  return isFocusable && !matches(element, passedOver) && isUsable(element);
}

function rank({ tabIndex }: HTMLElement): number {
  return tabIndex > 0 ? tabIndex : lastRank;
}
