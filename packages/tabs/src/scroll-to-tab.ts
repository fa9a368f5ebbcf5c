import { ancestry } from '@aurelia-a11y/core';
import { type Dispose, observeSize } from '@aurelia-a11y/core/internal';

/** Scrolls to the tab once its list has been laid out, which for a hidden one may be much later. */
export function scrollToTabWhenShown(tab: HTMLElement, list: HTMLElement, tabSet: HTMLElement): Dispose {
  const stop = observeSize(list, () => {
    if (list.offsetWidth === 0) return;
    stop();
    scrollToTab(tab, tabSet);
  });
  return stop;
}

/** Scrolls each box between the tab and its `a11y-tabs`. `scrollIntoView` would scroll the page too. */
export function scrollToTab(tab: HTMLElement, tabSet: HTMLElement): void {
  const path = ancestry(tab);
  for (const box of path.slice(1, path.indexOf(tabSet) + 1)) {
    if (!/auto|scroll|hidden/.test(getComputedStyle(box).overflow)) continue;
    scrollBox(box, tab);
    // Firefox would make a strip that scrolls a Tab stop of its own, ahead of the tabs.
    if (box !== tabSet && !box.hasAttribute('tabindex')) box.tabIndex = -1;
  }
}

function scrollBox(box: HTMLElement, tab: HTMLElement): void {
  const style = getComputedStyle(box);
  const outer = box.getBoundingClientRect();
  const inner = tab.getBoundingClientRect();
  // A dialog that is opening may be scaled.
  const scale = outer.width / box.offsetWidth;
  const left = (inner.left - outer.left) / scale - box.clientLeft;
  const top = (inner.top - outer.top) / scale - box.clientTop;
  const right = left + inner.width / scale;
  const bottom = top + inner.height / scale;
  box.scrollBy({
    left: distance(left - pixels(style.scrollPaddingLeft), right + pixels(style.scrollPaddingRight), box.clientWidth),
    top: distance(top - pixels(style.scrollPaddingTop), bottom + pixels(style.scrollPaddingBottom), box.clientHeight),
    behavior: 'instant',
  });
}

/** The least scrolling that brings the stretch from `start` to `end` between 0 and `size`. */
function distance(start: number, end: number, size: number): number {
  if (start < 0) return Math.floor(start);
  return end > size ? Math.ceil(end - size) : 0;
}

function pixels(length: string): number {
  return length.endsWith('px') ? parseFloat(length) : 0;
}
