import { animationsOf, childrenOf, matchesState } from '@aurelia-a11y/core/internal';

/** This library's layers and the app's native dialogs, which look after themselves. */
export const managed = 'dialog,a11y-modal-dialog,:has(>.a11y-dialog),.a11y-popup,.a11y-toasts';

export function isFloating(element: Element): boolean {
  const { position } = getComputedStyle(element);
  return position === 'absolute' || position === 'fixed';
}

/** One that has begun to fade in does not count. */
export function isTransparent(element: Element): boolean {
  const { display, opacity, visibility } = getComputedStyle(element);
  return display !== 'none' && visibility === 'visible' && opacity === '0' && !animationsOf(element).length;
}

/** The outermost boxes that the element shows. A wrapper with no size of its own counts only if it floats. */
export function shownParts(element: HTMLElement): HTMLElement[] {
  const { display, visibility, pointerEvents } = getComputedStyle(element);
  const isHidden = display === 'none' || visibility !== 'visible' || isTransparent(element);
  if (isHidden || matchesState(element, managed)) return [];

  const { width, height } = element.getBoundingClientRect();
  const isEmptyOverlay = pointerEvents === 'none' && !element.textContent.trim();
  if (width && height && !isEmptyOverlay) return [element];

  const children = [...(element.shadowRoot?.children ?? []), ...childrenOf(element)] as HTMLElement[];
  const parts = children.flatMap(shownParts);
  return parts.length && isFloating(element) ? [element] : parts;
}

/** A box of one pixel is text for screen readers. */
export function isPopup(part: HTMLElement): boolean {
  return isFloating(part) && !(part.offsetWidth === 1 && part.offsetHeight === 1);
}
