import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, matchesState } from '@aurelia-a11y/core/internal';
import { position, type PositionOptions } from './position.ts';
import { watchPlace } from './watch-place.ts';

/** Keeps a shown popup beside its anchor, and reports when that has been hidden, removed or moved in the DOM. */
export function followAnchor(popup: HTMLElement, options: PositionOptions, onLost: () => void): Dispose {
  const { anchor } = options;
  const isInTopLayer = (): boolean => matchesState(popup, ':popover-open');
  // A test DOM has neither a top layer nor `checkVisibility`.
  const hasTopLayer = isInTopLayer();

  function isStranded(): boolean {
    const hasAnchor = (anchor as Partial<Element>).checkVisibility?.() ?? anchor.isConnected;
    // Moving an element, as `repeat.for` does, takes it out of the top layer.
    return !hasAnchor || (hasTopLayer && !isInTopLayer());
  }

  void position(popup, options);
  return watchPlace(popup, anchor, () => {
    if (isStranded()) onLost();
    else void position(popup, options);
  });
}

/**
 * Reports the anchor being scrolled out of the viewport, or out of a box that clips it. One that is out of sight from
 * the start is scrolled to, or else, for a passive popup, waited for.
 */
export function watchAnchorSight(popup: HTMLElement, anchor: Element, isPassive: boolean, onLost: () => void): Dispose {
  if (typeof IntersectionObserver === 'undefined') return () => {};
  let wasSeen = false;
  let width = innerWidth;

  function reveal(): void {
    anchor.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  }

  /** Zooming or turning the screen reflows the page. The height alone also changes as a phone scrolls. */
  function onResize(): void {
    if (innerWidth !== width && !isPassive) reveal();
    width = innerWidth;
  }

  function onChange(isInSight: boolean): void {
    if (isPassive) popup.style.visibility = isInSight ? '' : 'hidden';
    if (isInSight) wasSeen = true;
    else if (!wasSeen && !isPassive) reveal();
    // In a frame, the observer can report before `resize` comes.
    else if (innerWidth !== width && !isPassive) onResize();
    else if (wasSeen && !isTypingOnScreen(popup)) onLost();
  }

  const observer = new IntersectionObserver(entries => onChange(entries.at(-1)!.isIntersecting));
  observer.observe(anchor);
  window.addEventListener('resize', onResize);
  return () => {
    observer.disconnect();
    window.removeEventListener('resize', onResize);
  };
}

/** A phone scrolls the page to make room for its keyboard, which must not close the popup that is being typed in. */
function isTypingOnScreen(popup: Element): boolean {
  const { height = innerHeight, scale = 1 } = window.visualViewport ?? {};
  const hasKeyboard = height * scale < innerHeight * 0.8;
  return hasKeyboard && contains(popup, activeElement());
}
