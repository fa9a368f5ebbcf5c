import { addMissing, globalObjects } from './patch.ts';

function doNothing(): void {}

/** With no layout, nothing changes its size or comes into view. */
class SilentObserver {
  observe = doNothing;
  unobserve = doNothing;
  disconnect = doNothing;
  takeRecords = (): [] => [];
}

/** With no clock for animations, each has ended at once. */
function endedAnimation(): object {
  const members = { playState: 'finished', finished: Promise.resolve(), cancel: doNothing, finish: doNothing };
  return Object.assign(new EventTarget(), members);
}

/** Adds the APIs that have nothing to do where there is no layout, so that calling them is harmless. */
export function addIdleApis(): void {
  addMissing(Element.prototype, {
    animate: endedAnimation,
    getAnimations: () => [],
    scrollBy: doNothing,
    scrollIntoView: doNothing,
    scrollTo: doNothing,
    setPointerCapture: doNothing,
    releasePointerCapture: doNothing,
    hasPointerCapture: () => false,
  });
  addMissing(document, { elementFromPoint: () => null, elementsFromPoint: () => [] });
  for (const global of globalObjects()) {
    addMissing(global, {
      IntersectionObserver: SilentObserver,
      ResizeObserver: SilentObserver,
      requestAnimationFrame: (callback: FrameRequestCallback) => setTimeout(() => callback(performance.now()), 16),
      cancelAnimationFrame: clearTimeout,
      reportError: (error: unknown) => console.error(error),
    });
    // Vitest copies the name from jsdom, with no value.
    global.matchMedia ??= media => Object.assign(new EventTarget(), { media, matches: false }) as MediaQueryList;
    // jsdom has these, and logs an error for each call.
    if (navigator.userAgent.includes('jsdom')) Object.assign(global, { scrollBy: doNothing, scrollTo: doNothing });
  }
}
