import { isRtl } from '@aurelia-a11y/core';
import { scrollIntoView } from '@aurelia-a11y/core/internal';
import { type Cell, headerRow } from './cell.ts';
import type { Widths } from './widths.ts';

/** Whether any of the element can be seen, in the scroller and in the window. */
export function isInView(element: Element, scroller: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  const frame = scroller.getBoundingClientRect();
  return bottom > Math.max(0, frame.top) && top < Math.min(innerHeight, frame.bottom);
}

/** Scrolls as little as it takes for the cell to be clear of the sticky header and of the pinned columns. */
export function scrollToCell(cell: Cell, focused: Element, scroller: HTMLElement, widths: Widths): void {
  const { headers } = widths;
  const { index } = cell.placement;
  const frame = scroller.getBoundingClientRect();
  const box = cell.element.getBoundingClientRect();
  const ownBox = focused.getBoundingClientRect();

  if (cell.row.index !== headerRow) {
    const top = frame.top + scroller.clientTop;
    const start = top + headers[index]!.element.offsetHeight;
    const end = top + scroller.clientHeight;
    const shown = box.height > end - start ? ownBox : box;
    const distance = overhang(shown.top - start, shown.bottom - end);
    if (distance) scroller.scrollTop += distance;
  }

  const isMirrored = isRtl(scroller);
  const before = widths.isPinning ? pinnedWidth(headers.slice(0, index), 'start') : 0;
  const after = widths.isPinning ? pinnedWidth(headers.slice(index + 1), 'end') : 0;
  const edge = frame.left + scroller.clientLeft;
  const left = edge + (isMirrored ? after : before);
  const right = edge + scroller.clientWidth - (isMirrored ? before : after);
  const shown = box.width > right - left ? ownBox : box;
  const distance = isMirrored
    ? -overhang(right - shown.right, left - shown.left)
    : overhang(shown.left - left, shown.right - right);
  if (distance) scroller.scrollLeft += distance;

  // The page moves only for what it hides itself.
  const isLargerThanView = focused === cell.element && (shown !== box || box.height > scroller.clientHeight);
  if (!isLargerThanView) scrollIntoView(focused, { block: 'nearest', inline: 'nearest' });
}

/** How far to scroll, given how far a box starts past the view's start, and ends past its end. The start wins. */
function overhang(pastStart: number, pastEnd: number): number {
  if (pastStart < -0.5) return Math.floor(pastStart);
  return pastEnd > 0.5 ? Math.min(Math.ceil(pastEnd), Math.max(0, Math.floor(pastStart))) : 0;
}

function pinnedWidth(headers: Cell[], side: 'start' | 'end'): number {
  const pinned = headers.filter(header => header.placement.pin === side);
  return pinned.reduce((sum, header) => sum + header.element.getBoundingClientRect().width, 0);
}
