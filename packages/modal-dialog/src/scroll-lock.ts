import { adoptStyles, type Dispose } from '@aurelia-a11y/core/internal';

/**
 * Stops the page from scrolling. A sheet of its own leaves the app's inline styles alone, whenever the app writes
 * them, and a gutter in place of the scrollbar keeps every width, so that nothing is laid out again.
 */
export function lockScroll(): Dispose {
  const html = document.documentElement;
  // The viewport takes its overflow from body unless html has one.
  // Taking that over would make body a scroller and lose the position.
  const scroller = getComputedStyle(html).overflow === 'visible' ? 'body' : 'html';
  const hasScrollbar = innerWidth > html.clientWidth;
  const gutter = hasScrollbar ? 'html{scrollbar-gutter:stable}' : '';
  const unlock = adoptStyles(html, `${scroller}{overflow:hidden!important}${gutter}`);

  return () => {
    unlock();
    if (hasScrollbar) restoreScrollbar(scroller);
  };
}

/** Left to find that it needs a scrollbar, Chromium lays the whole page out without one, and then again with it. */
function restoreScrollbar(scroller: string): void {
  const html = document.documentElement;
  const stopHinting = adoptStyles(html, `${scroller}{overflow-y:scroll}`);
  html.getBoundingClientRect();
  stopHinting();
}
