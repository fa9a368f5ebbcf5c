import { animationsOf, type Dispose, disposeAll, scrollIntoView } from '@aurelia-a11y/core/internal';
import { scrollersOf } from '@aurelia-a11y/focus/internal';

export function isOnScreen(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

/** The animations inside the element that will come to an end, as those of opening and closing panels do. */
export function passingAnimations(element: Element): Animation[] {
  return animationsOf(element, { subtree: true }).filter(
    ({ playState, effect }) => playState === 'running' && Number.isFinite(effect?.getComputedTiming().endTime),
  );
}

/**
 * Keeps a header where it is on screen while the panels of its group change height. Call it before they do. The
 * browser's scroll anchoring will not: it holds on to the panel that is closing, and Safari has none.
 */
export function holdInPlace(header: HTMLElement, group: HTMLElement): Dispose {
  const [scroller] = scrollersOf(header);
  if (!scroller) return () => {};
  const screenTop = (): number => header.getBoundingClientRect().top;
  const contentTop = (): number => screenTop() + scroller.scrollTop;
  let lastScreenTop = screenTop();
  let lastContentTop = contentTop();
  /** Scrolling goes by whole pixels. The rest is made up in the next frame. */
  let remainder = 0;

  const correct = (): void => {
    // Undo only what the layout has done, and leave any scrolling by the user or the app.
    const shift = contentTop() - lastContentTop;
    const drift = remainder + clamp(screenTop() - lastScreenTop, Math.min(shift, 0), Math.max(shift, 0));
    const goal = screenTop() - drift;
    if (drift !== 0) scroller.scrollBy({ top: drift, behavior: 'instant' });
    // The scroller has run out of room, and one further out must help.
    if (goal >= 0 && screenTop() < 0) scrollIntoView(header, { block: 'nearest', behavior: 'instant' });

    lastScreenTop = screenTop();
    remainder = clamp(lastScreenTop - goal, -1, 1);
    lastContentTop = contentTop();
    if (isOnScreen(header) && passingAnimations(group).length > 0) frame = requestAnimationFrame(correct);
    else stop();
  };

  let frame = requestAnimationFrame(correct);
  const stop = disposeAll(suspendAnchoring(scroller), () => cancelAnimationFrame(frame));
  return stop;
}

/** Firefox's scroll anchoring would pull the other way. */
function suspendAnchoring({ style }: HTMLElement): Dispose {
  const own = style.getPropertyValue('overflow-anchor');
  style.setProperty('overflow-anchor', 'none');
  return () => style.setProperty('overflow-anchor', own);
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
