import { activeElement, contains, isShown } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage, matchesState, showPopover } from '@aurelia-a11y/core/internal';
import { fullscreenElement, tryFocus, usableRoot, watchModal } from '@aurelia-a11y/focus/internal';

/** Shows the region inside the top modal or the full screen, outside which it would be inert, and follows them. */
export function followModal(region: HTMLElement, onMove: () => void): Dispose {
  let isOver = false;
  let lastFullscreen: Element | undefined;
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function move(): void {
    const parent = usableRoot();
    const isOnTop = matchesState(region, ':popover-open') && fullscreenElement() === lastFullscreen;
    if ((region.parentNode === parent && isOnTop) || !parent.isConnected) return;
    lastFullscreen = fullscreenElement();
    const focused = activeElement();
    parent.append(region);
    // Showing it again puts it above the modal.
    showPopover(region);
    if (contains(region, focused)) tryFocus(focused);
    onMove();
  }

  function moveAfterFrame(): void {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      clearTimeout(timer);
      timer = setTimeout(move);
    });
  }

  async function onModalChange(): Promise<void> {
    // By then a new modal is shown and has chosen its first control, which must not be a toast's.
    await afterRender();
    if (isOver || !hasPage()) return;
    // In Firefox, Orca misses the return of focus if the closing dialog loses a child in the same frame.
    const isInVisibleModal = region.parentNode !== document.body && isShown(region);
    if (isInVisibleModal) moveAfterFrame();
    else move();
  }

  move();
  return disposeAll(
    watchModal(() => {
      void onModalChange();
    }),
    () => {
      isOver = true;
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    },
  );
}
