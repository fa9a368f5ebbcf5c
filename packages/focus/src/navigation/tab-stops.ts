import { forceFocus, isUsable, tryFocus } from '../focusing/try-focus.ts';
import { findItem } from './find-item.ts';

/** Tab stops at these, though some engines give them a `tabIndex` of -1. */
const unmarked = ':is([contenteditable],[controls]):not([tabindex])';
/** Script can focus these, but Tab should not. A radio is indeterminate while none of its group is checked. */
const passedOver = '[type=radio]:not(:checked,:indeterminate),video:not([controls],[tabindex])';

/**
 * What Tab tries inside the root, in order, through slots and open shadow roots. A few refuse focus, such as a link with no `href`,
 * so a caller goes on until `tryFocus` succeeds. That spares a dialog the 1.4 kB of tabbable, which judges without focusing.
 */
export function tabStops(root: Element): HTMLElement[] {
  const found: HTMLElement[] = [];
  findItem(root, element => {
    if ((element.tabIndex >= 0 || element.matches(unmarked)) && !element.matches(passedOver) && isUsable(element))
      found.push(element);
  });
  const rank = ({ tabIndex }: HTMLElement): number => (tabIndex > 0 ? tabIndex : 1e5);
  return found.sort((a, b) => rank(a) - rank(b));
}

/** Focuses the element if it is a control, else the first control inside it, else the element all the same. */
export function focusInto(element: HTMLElement | null): boolean {
  return (
    !!element && (tryFocus(element) || tabStops(element).some(control => tryFocus(control)) || forceFocus(element))
  );
}
