import { activeElement, contains, findTarget, type Target } from '@aurelia-a11y/core';
import { queryDeep } from '@aurelia-a11y/core/internal';
import { findItem, focusInto, forceFocus, tabStops, topModal, tryFocus } from '@aurelia-a11y/focus/internal';

/** Focuses the initial target, else the `autofocus` control, else the first control in sight, else the heading. */
export function focusDialog(dialog: HTMLElement, initial: Target | undefined, heading: HTMLElement | null): void {
  const target = findTarget(initial, dialog);
  if (contains(dialog, target) && focusInto(target)) return;
  if (tryFocus(queryDeep(dialog, '[autofocus]'))) return;
  for (const stop of tabStops(dialog)) {
    // Focusing a control at the end of a long text would scroll its start out of sight.
    if (isBelowEdge(stop, dialog) || tryFocus(stop)) break;
  }
  if (!contains(dialog, activeElement())) forceFocus(heading ?? dialog);
}

function isBelowEdge(control: HTMLElement, dialog: HTMLElement): boolean {
  const { bottom, height } = dialog.getBoundingClientRect();
  // In a test DOM nothing has a size.
  return height > 0 && control.getBoundingClientRect().top >= bottom;
}

/** False once the app or another dialog has taken focus. */
export function isFocusUnclaimed(dialog: HTMLElement): boolean {
  const active = activeElement();
  return active === document.body || contains(dialog, active);
}

/** For a dialog that nothing opened, as on loading a page. */
export function focusFirstOutside(dialog: HTMLElement): void {
  const takesFocus = (element: HTMLElement): boolean =>
    element.tabIndex >= 0 && !contains(dialog, element) && tryFocus(element, { preventScroll: true });
  findItem(topModal() ?? document.body, takesFocus);
}
