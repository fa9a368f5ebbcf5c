import { isRtl } from '@aurelia-a11y/core';
import { isComposing } from '@aurelia-a11y/core/internal';

/** The arrow that leads into a submenu. */
export function inwardKey(element: Element): string {
  return isRtl(element) ? 'ArrowLeft' : 'ArrowRight';
}

/** Whether the key belongs to the app, the browser or an input method. */
export function isSpokenFor(event: KeyboardEvent): boolean {
  return event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isComposing(event);
}
