import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { keepClear } from './clearance.ts';
import { followModal } from './follow-modal.ts';
import { edgeOf, place, restoreDefaults, type ToastPlacement } from './placement.ts';
import { createPart } from './view.ts';
import { type Visits, watchVisits } from './visits.ts';

/** The landmark that holds the toasts. It exists only while there are some. */
export class Region {
  readonly element: HTMLElement = createPart('section', 'toasts', { popover: 'manual', 'data-a11y-never-inert': '' });
  readonly dispose: Dispose;

  private readonly visits: Visits;
  private readonly onPauseChange: () => void;
  private isHovered = false;

  constructor(placement: ToastPlacement, onEscape: () => void, onPauseChange: () => void) {
    const { element } = this;
    this.onPauseChange = onPauseChange;
    this.visits = watchVisits(element, onEscape, onPauseChange);
    place(element, placement);
    this.dispose = disposeAll(
      followModal(element, () => this.setHovered(false)),
      keepClear(element, edgeOf(placement)),
      listen(document, 'visibilitychange', onPauseChange),
      listen(element, 'pointerover', () => this.setHovered(true)),
      listen(element, 'pointerleave', () => this.setHovered(false)),
      // No pointerleave comes when the hovered toast is removed.
      listen(window, 'pointerover', () => this.setHovered(false), true),
      () => element.remove(),
      this.visits.dispose,
    );
    restoreDefaults(element);
  }

  /** Whether the user is reading the toasts, or cannot see them. */
  get isPaused(): boolean {
    return this.isHovered || document.hidden || contains(this.element, activeElement());
  }

  /** If focus is in the toast, takes it back to where it came from. */
  releaseFocus(toast: HTMLElement): void {
    if (contains(toast, activeElement())) this.visits.goBack();
  }

  private setHovered(isHovered: boolean): void {
    this.isHovered = isHovered;
    this.onPauseChange();
  }
}
