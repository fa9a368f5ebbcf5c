// What a server or a test DOM may lack. Browsers have it all.
import type { Dispose } from './events.ts';
import { matches } from './unhidden.ts';

/** False on a server, where markup is rendered but nobody can operate it, and no DOM global exists. */
export function hasPage(): boolean {
  return typeof document !== 'undefined';
}

/** Unlike `instanceof`, this needs no global, and also holds for an element of a frame. */
export function isElement(value: unknown): value is HTMLElement {
  return (value as Partial<Node> | null | undefined)?.nodeType === 1;
}

/** For a selector that a test DOM may refuse, such as `:popover-open` or `:modal`. */
export function matchesState(element: Element, selector: string): boolean {
  try {
    return matches(element, selector);
  } catch {
    return false;
  }
}

/** Puts a connected popover in the top layer. */
export function showPopover(element: HTMLElement): void {
  (element as Partial<HTMLElement>).showPopover?.();
}

export function hidePopover(element: HTMLElement): void {
  if (matchesState(element, ':popover-open')) element.hidePopover();
}

export function animationsOf(element: Element, options?: GetAnimationsOptions): Animation[] {
  return (element as Partial<Element>).getAnimations?.(options) ?? [];
}

export function scrollIntoView(element: Element, options?: ScrollIntoViewOptions): void {
  (element as Partial<Element>).scrollIntoView?.(options);
}

export function observeSize(element: Element, onResize: () => void): Dispose {
  if (typeof ResizeObserver === 'undefined') return () => {};
  const observer = new ResizeObserver(onResize);
  observer.observe(element);
  return () => observer.disconnect();
}
