import { activeElement, contains, isShown } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, showPopover } from '@aurelia-a11y/core/internal';
import { topModal, tryFocus, watchModal } from '@aurelia-a11y/focus/internal';

/** Shows the region inside the top modal, outside which it would be inert, and moves it when that changes. */
export function followModal(region: HTMLElement, onMove: () => void): Dispose {
  let isOver = false;
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function move(): void {
    const parent = topModal() ?? document.body;
    if (region.parentNode === parent || !parent.isConnected) return;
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
    if (isOver) return;
    // In Firefox, Orca misses the return of focus if the closing dialog loses a child in the same frame.
    const isInVisibleModal = region.parentNode !== document.body && isShown(region);
    if (isInVisibleModal) moveAfterFrame();
    else move();
  }

  move();
  return disposeAll(
    watchModal(() => void onModalChange()),
    () => {
      isOver = true;
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    },
  );
}
