import { activeElement, contains, isShown } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { topModal, tryFocus, watchModal } from '@aurelia-a11y/focus/internal';
import { keepClear } from './clearance.ts';
import type { ToastPlacement } from './settings.ts';
import { createPart } from './view.ts';
import { watchVisits } from './visit.ts';

/** The landmark that holds the toasts. It exists only while there are some. */
export interface Region {
  element: HTMLElement;
  /** Whether the user is reading the toasts, or cannot see them. */
  isPaused(): boolean;
  /** If focus is in the toast, takes it back to where it came from. */
  releaseFocus(toast: HTMLElement): void;
  dispose: Dispose;
}

export function createRegion(placement: ToastPlacement, onEscape: () => void, onPauseChange: () => void): Region {
  const element = createPart('section', 'toasts', {
    popover: 'manual',
    'data-placement': placement,
    'data-a11y-never-inert': '',
  });
  const visits = watchVisits(element, onEscape, onPauseChange);
  let isHovered = false;
  let isOver = false;
  let frame = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // Automatic margins centre a popover, so this places it with no stylesheet.
  const [edge, side] = placement.split('-') as [string, string?];
  element.style.setProperty(`margin-${edge}`, '0');
  if (side) element.style.setProperty(`margin-inline-${side}`, '0');

  function setHovered(value: boolean): void {
    isHovered = value;
    onPauseChange();
  }

  /** Outside the top modal the toasts would be inert. Showing them again puts them above it. */
  function followModal(): void {
    const host = topModal() ?? document.body;
    if (isOver || element.parentNode === host || !host.isConnected) return;
    const focused = activeElement();
    host.append(element);
    element.showPopover();
    if (contains(element, focused)) tryFocus(focused);
    setHovered(false);
  }

  async function onModalChange(): Promise<void> {
    // By then a new modal is shown and has chosen its first control, which must not be a toast's.
    await afterRender();
    if (isOver || element.parentNode === document.body || !isShown(element)) return followModal();
    // In Firefox, Orca misses the return of focus if the closing dialog loses a child in the same frame.
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      timer = setTimeout(followModal);
    });
  }

  followModal();
  return {
    element,
    isPaused: () => isHovered || document.hidden || contains(element, activeElement()),
    releaseFocus: toast => contains(toast, activeElement()) && visits.goBack(),
    dispose: disposeAll(
      () => {
        isOver = true;
        cancelAnimationFrame(frame);
        clearTimeout(timer);
      },
      watchModal(() => void onModalChange()),
      keepClear(element, edge),
      listen(document, 'visibilitychange', onPauseChange),
      listen(element, 'pointerover', () => setHovered(true)),
      listen(element, 'pointerleave', () => setHovered(false)),
      // No pointerleave comes when the hovered toast is removed.
      listen(window, 'pointerover', () => setHovered(false), true),
      () => element.remove(),
      visits.dispose,
    ),
  };
}
