import { ancestry } from '@aurelia-a11y/core';
import { matches } from '@aurelia-a11y/core/internal';
import { isUsable, itemForKey } from '@aurelia-a11y/focus/internal';

/** Whether arrows stop at the element in this list. Those of a panel inside the list are that panel's. */
export function isStopOf(list: Element, element: HTMLElement): boolean {
  if (!matches(element, 'a[href],button')) return false;
  const nearestList = ancestry(element).find(node => matches(node, '.a11y-nav-list,.a11y-nav-links'));
  return nearestList === list && isUsable(element);
}

/** Arrows, Home and End move among a list's links and buttons. A field among them keeps its keys. */
export function moveInList(event: KeyboardEvent, list: Element): void {
  const from = event.composedPath()[0] as HTMLElement;
  const isStop = (element: HTMLElement): boolean => isStopOf(list, element);
  if (!event.shiftKey && isStop(from)) itemForKey(event, list, isStop, from, 'both', false)?.focus();
}
