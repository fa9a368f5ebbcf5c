import { activeElement, contains } from '@aurelia-a11y/core';
import { isInSight, scrollersOf } from '@aurelia-a11y/focus/internal';

/** In pixels from the top of the feed, so that scrolling changes nothing. */
interface Place {
  top: number;
  bottom: number;
}

/**
 * Holds the article that is being read still while those above it come, go or change size.
 * Browsers do so themselves, but not at the very top, and WebKit never.
 */
export class ScrollAnchor {
  private places = new Map<HTMLElement, Place>();

  /** Call it after each change. */
  hold(feed: HTMLElement, articles: readonly HTMLElement[]): void {
    const previous = this.places;
    this.places = measure(feed, articles);
    const scroller = previous.size ? scrollersOf(feed)[0] : undefined;
    if (!scroller || isAnchoredByBrowser(scroller) || isFocusAbove(feed, scroller)) return;

    const view = viewOf(scroller, feed);
    const formerBottom = bottomOf(previous);
    const wasWhollyInView = view.top <= 0 && formerBottom <= view.bottom;
    if (wasWhollyInView || view.bottom <= 0) return;

    const isAtEnd = scroller.scrollHeight - scroller.clientHeight - scroller.scrollTop < 1;
    // At the end, the browser has already scrolled back by as much as the feed has shrunk.
    const scrolledBack = isAtEnd ? Math.max(0, formerBottom - bottomOf(this.places)) : 0;
    const distance = this.shiftBelow(view.top, previous) + scrolledBack;
    if (Math.abs(distance) < 0.5) return;
    scroller.scrollTo({ top: Math.round(scroller.scrollTop + distance), behavior: 'instant' });
  }

  forget(): void {
    this.places.clear();
  }

  /** How far the first article below the line has moved. */
  private shiftBelow(line: number, previous: Map<HTMLElement, Place>): number {
    for (const [article, { top, bottom }] of previous) {
      const place = this.places.get(article);
      if (place && bottom > line) return place.top - top;
    }
    return 0;
  }
}

/** An app may make the feed's own element the scroller. */
function originOf(feed: HTMLElement): number {
  return feed.getBoundingClientRect().top - feed.scrollTop;
}

function measure(feed: HTMLElement, articles: readonly HTMLElement[]): Map<HTMLElement, Place> {
  const origin = originOf(feed);
  const places = new Map<HTMLElement, Place>();
  if (!feed.clientHeight) return places;
  for (const article of articles) {
    const { top, bottom } = article.getBoundingClientRect();
    places.set(article, { top: top - origin, bottom: bottom - origin });
  }
  return places;
}

function bottomOf(places: Map<HTMLElement, Place>): number {
  return [...places.values()].at(-1)?.bottom ?? 0;
}

function viewOf(scroller: HTMLElement, feed: HTMLElement): Place {
  const scrollerTop = scroller === document.scrollingElement ? 0 : scroller.getBoundingClientRect().top;
  const top = scrollerTop + scroller.clientTop - originOf(feed);
  return { top, bottom: top + scroller.clientHeight };
}

function isAnchoredByBrowser(scroller: HTMLElement): boolean {
  return scroller.scrollTop > 0 && CSS.supports('overflow-anchor', 'auto');
}

/** Someone who posts from a form above the feed is looking at that form. */
function isFocusAbove(feed: HTMLElement, scroller: HTMLElement): boolean {
  const focused = activeElement();
  if (!focused || !contains(scroller, focused)) return false;
  const isAbove = focused.getBoundingClientRect().bottom <= feed.getBoundingClientRect().top;
  return isAbove && isInSight(focused);
}
