import { ancestry, contains } from '@aurelia-a11y/core';
import { scrollIntoView } from '@aurelia-a11y/core/internal';

/** A stretch of the viewport's height. */
interface Span {
  top: number;
  bottom: number;
}

/** A sticky or fixed element that lies over another. */
interface Cover {
  element: HTMLElement;
  side: keyof Span;
}

/** Pixels that are left between an element and a cover, for the focus ring. */
const gap = 8;
/** No bar is thinner than this many pixels. */
const probeStep = 16;
/** The pixels of a large element that count as its start. */
const firstLines = 48;
const mostStackedBars = 4;

/**
 * Scrolls until the element, or the start of a tall one, is in sight and clear of sticky and fixed headers and footers.
 * Focus it with `preventScroll` first: browsers take an element under such a bar for visible.
 */
export function bringIntoSight(element: HTMLElement, block: ScrollLogicalPosition = 'nearest'): void {
  const port = portOf(element);
  const isTall = element.getBoundingClientRect().height > port.bottom - port.top;
  if (isTall && block === 'nearest' && isInSight(element)) return;
  // A smooth scroll could not be measured until it was over.
  scrollIntoView(element, { block: isTall ? 'start' : block, inline: 'nearest', behavior: 'instant' });
  // Where there is no room between the two, the element's start matters most.
  scrollClear(element, 'bottom');
  scrollClear(element, 'top');
}

/** Whether the element, or the start of a tall one, is on screen and under no header or footer. */
export function isInSight(element: HTMLElement): boolean {
  const lead = leadOf(element);
  const ports = [viewport(), ...scrollersOf(element).map(spanOf)];
  const isOnScreen = ports.every(port => lead.top >= port.top - 1 && lead.bottom <= port.bottom + 1);
  return isOnScreen && !coversOf(element).length;
}

/** The boxes whose scrolling moves the element or its content, innermost first. */
export function scrollersOf(element: HTMLElement): HTMLElement[] {
  const scrollers: HTMLElement[] = [];
  for (const node of ancestry(element)) {
    if (isScroller(node)) scrollers.push(node);
    if (getComputedStyle(node).position === 'fixed') break;
  }
  return scrollers;
}

function isScroller(element: HTMLElement): boolean {
  const { documentElement, body } = document;
  if (element.scrollHeight <= element.clientHeight) return false;
  if (element === document.scrollingElement) return true;
  // The body's overflow is the viewport's, unless the root has one of its own.
  if (element === body && getComputedStyle(documentElement).overflowY === 'visible') return false;
  return /auto|scroll/.test(getComputedStyle(element).overflowY);
}

function viewport(): Span {
  return { top: 0, bottom: innerHeight };
}

function spanOf(scroller: HTMLElement): Span {
  return scroller === document.scrollingElement ? viewport() : scroller.getBoundingClientRect();
}

/** The part of the screen through which the element is seen. */
function portOf(element: HTMLElement): Span {
  const scroller = scrollersOf(element).find(node => node !== element);
  if (!scroller) return viewport();
  const { top, bottom } = spanOf(scroller);
  return bottom - top < innerHeight ? { top, bottom } : viewport();
}

/** The part of the element that must be seen. */
function leadOf(element: HTMLElement): Span {
  const { top, bottom, height } = element.getBoundingClientRect();
  const port = portOf(element);
  const isSmall = height <= (port.bottom - port.top) / 2;
  return { top, bottom: isSmall ? bottom : Math.min(bottom, top + firstLines) };
}

function coversOf(element: HTMLElement): Cover[] {
  const { left, right, width } = element.getBoundingClientRect();
  if (!width) return [];
  const lead = leadOf(element);
  const rows = [lead.bottom - 1];
  for (let y = lead.top + 1; y < lead.bottom; y += probeStep) rows.push(y);
  const columns = [left + 1, left + width / 2, right - 1];
  const hits = new Set(rows.flatMap(y => columns.map(x => elementAt(x, y))));
  return [...hits].flatMap(hit => coverAround(hit, element) ?? []);
}

function elementAt(x: number, y: number, root: Partial<DocumentOrShadowRoot> = document): Element | undefined {
  const hit = root.elementFromPoint?.(x, y) ?? undefined;
  const shadow = hit?.shadowRoot;
  return shadow && shadow !== root ? (elementAt(x, y, shadow) ?? hit) : hit;
}

function coverAround(hit: Element | undefined, covered: HTMLElement): Cover | undefined {
  if (contains(covered, hit)) return undefined;
  const element = ancestry(hit).find(node => /fixed|sticky/.test(getComputedStyle(node).position));
  if (!element || contains(element, covered)) return undefined;
  const { top, bottom } = element.getBoundingClientRect();
  const port = portOf(covered);
  const roomAbove = top - port.top;
  const roomBelow = port.bottom - bottom;
  // No scrolling gets out from under a side bar or a backdrop.
  if (Math.max(roomAbove, roomBelow) < probeStep) return undefined;
  return { element, side: roomBelow > roomAbove ? 'top' : 'bottom' };
}

function scrollClear(element: HTMLElement, side: keyof Span): void {
  for (let bars = 0; bars < mostStackedBars; bars++) {
    const cover = coversOf(element).find(other => other.side === side)?.element;
    if (!cover) return;
    const lead = leadOf(element);
    const { top, bottom } = cover.getBoundingClientRect();
    const distance = side === 'top' ? lead.top - bottom - gap : lead.bottom - top + gap;
    scrollAway(element, cover, distance);
  }
}

/** The cover's own scrollers go first, since an inner one might carry the element out of its box. */
function scrollAway(element: HTMLElement, cover: HTMLElement, distance: number): void {
  const scrollers = scrollersOf(element).filter(scroller => scroller !== element);
  const shared = scrollers.filter(scroller => contains(scroller, cover));
  let remaining = distance;
  for (const scroller of new Set([...shared, ...scrollers])) {
    const before = scroller.scrollTop;
    scroller.scrollBy({ top: remaining, behavior: 'instant' });
    remaining -= scroller.scrollTop - before;
    if (Math.abs(remaining) < 1) return;
  }
}
