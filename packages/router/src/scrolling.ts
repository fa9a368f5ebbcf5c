import { afterRender } from '@aurelia-a11y/core/internal';
import {
  bringIntoSight,
  forceFocus,
  isInSight,
  isUsable,
  reveal,
  scrollersOf,
  tryFocus,
} from '@aurelia-a11y/focus/internal';

const inPlace = { preventScroll: true };

/** For a control that the user was on before. */
export function refocus(control: HTMLElement | undefined): boolean {
  if (!control || !tryFocus(control, inPlace)) return false;
  if (!isInSight(control)) bringIntoSight(control, 'center');
  return true;
}

export async function focusFragment(target: HTMLElement | undefined): Promise<boolean> {
  if (!target) return false;
  reveal(target);
  if (!isUsable(target)) await afterRender();
  bringIntoSight(target, 'start');
  return forceFocus(target, inPlace);
}

/** Focuses the start of a new view, and undoes what was scrolled of the last one. */
export function focusStart(start: HTMLElement | null | undefined, view: HTMLElement | undefined): boolean {
  if (!start || !forceFocus(start, inPlace)) return false;
  const parts = view ? [start, view] : [start];
  // The start may be a pane that scrolls, whose own box is always in sight.
  if (parts.every(isInSight) && !start.scrollTop) return true;
  for (const scroller of parts.flatMap(scrollersOf)) {
    if (scroller.scrollTop) scroller.scrollTo({ top: 0, behavior: 'instant' });
  }
  if (!isInSight(start)) bringIntoSight(start, 'start');
  return true;
}
