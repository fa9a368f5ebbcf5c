import { ancestry } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, observeSize } from '@aurelia-a11y/core/internal';

/** Fine steps, so that a move is also noticed of an anchor that a scrolling box cuts off. */
const threshold = /* @__PURE__ */ Array.from({ length: 51 }, (_, step) => step / 50);

/** Reports whenever a popup may have to move: on scrolling, on a change of size, and on a shift of its anchor. */
export function watchPlace(popup: Element, anchor: Element, report: () => void): Dispose {
  const viewports = [window, window.visualViewport].filter(viewport => !!viewport);
  let frame = 0;
  // The report may resize the popup, which browsers call an error within the observer's own callback.
  const reportNextFrame = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(report);
  };
  return disposeAll(
    ...[...ancestry(anchor), ...viewports].map(target => listen(target, 'scroll', report)),
    ...viewports.map(viewport => listen(viewport, 'resize', report)),
    observeSize(anchor, reportNextFrame),
    observeSize(popup, reportNextFrame),
    watchShift(anchor, report),
    () => {
      if (frame) cancelAnimationFrame(frame);
    },
  );
}

/** No event tells of a layout shift. But an element that moves pokes out of a frame that was drawn tightly round it. */
function watchShift(element: Element, report: () => void): Dispose {
  if (typeof IntersectionObserver === 'undefined') return () => {};
  let observer: IntersectionObserver;

  function drawFrame(): void {
    const { top, right, bottom, left } = element.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const margins = [-top, right - clientWidth, bottom - clientHeight, -left];
    const rootMargin = margins.map(margin => `${Math.ceil(margin)}px`).join(' ');

    function checkPlace(): void {
      const now = element.getBoundingClientRect();
      if (now.top === top && now.left === left) return;
      observer.disconnect();
      drawFrame();
      report();
    }

    observer = new IntersectionObserver(checkPlace, { root: document, rootMargin, threshold });
    observer.observe(element);
  }

  drawFrame();
  return () => observer.disconnect();
}
