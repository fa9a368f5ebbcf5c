import { tabbable } from 'tabbable';
import { forceFocus, tryFocus } from './move.ts';

/** What Tab visits inside the root, in order, through slots and open shadow roots. */
export function tabbables(root: Element): HTMLElement[] {
  // Browsers stop at an iframe, but tabbable lists one only if it has a tabindex.
  const frames = root.querySelectorAll<HTMLElement>('iframe:not([tabindex])');
  for (const frame of frames) frame.tabIndex = 0;
  const found = tabbable(root, { getShadowRoot: true, displayCheck: 'full-native' });
  for (const frame of frames) frame.removeAttribute('tabindex');
  return found as HTMLElement[];
}

/** Focuses the element if it is a control, else the first control inside it, else the element all the same. */
export function focusInto(element: HTMLElement | null): boolean {
  return !!element && (tryFocus(element) || tabbables(element).some(control => tryFocus(control)) || forceFocus(element));
}
