import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, matchesState } from '@aurelia-a11y/core/internal';
import { containEvents } from '@aurelia-a11y/focus/internal';
import { Clearance } from './clearance.ts';
import { followModal } from './follow-modal.ts';
import { restoreDefaults, type ToastPlacement } from './placement.ts';
import { createPart } from './view.ts';
import { type Visits, watchVisits } from './visits.ts';

/** The landmark that holds the toasts. It exists only while there are some. */
export class Region {
  readonly element: HTMLElement = createPart('section', 'toasts', { popover: 'manual', 'data-a11y-never-inert': '' });
  readonly dispose: Dispose;

  private readonly visits: Visits;
  private readonly onPauseChange: () => void;
  private isHovered = false;
  private isTouched = false;

  constructor(placement: ToastPlacement, onEscape: () => void, onPauseChange: () => void) {
    const { element } = this;
    this.onPauseChange = onPauseChange;
    this.visits = watchVisits(element, onEscape, onPauseChange);
    const clearance = new Clearance(element, placement);
    this.dispose = disposeAll(
      followModal(element, () => {
        this.setHovered(false);
        clearance.reset();
      }),
      clearance.watch(),
      containEvents(element),
      listen(document, 'visibilitychange', onPauseChange),
      // On the window, since no pointerleave comes when the hovered toast is removed.
      listen(window, 'pointerover', event => this.setHovered(event.composedPath().includes(element)), true),
      listen(element, 'pointerleave', () => this.setHovered(false)),
      listen(element, 'pointerdown', event => this.onPress(event)),
      listen(element, 'pointerup', () => this.onRelease()),
      listen(element, 'pointercancel', () => this.onRelease()),
      listen(element, 'mousedown', event => this.onMouseDown(event)),
      listen(element, 'focusin', onPauseChange),
      () => element.remove(),
      this.visits.dispose,
    );
    restoreDefaults(element);
  }

  /** Whether the user is reading the toasts, or cannot see them. */
  get isPaused(): boolean {
    return this.isHovered || document.hidden || this.hasKeyboardFocus();
  }

  /** If focus is in the toast, takes it back to where it came from. */
  releaseFocus(toast: HTMLElement): void {
    if (contains(toast, activeElement())) this.visits.goBack();
  }

  /** A click on a toast's text focuses it too, which says nothing of whether it is still being read. */
  private hasKeyboardFocus(): boolean {
    const active = activeElement()!;
    return contains(this.element, active) && (active.localName === 'button' || matchesState(active, ':focus-visible'));
  }

  private onPress({ pointerType }: PointerEvent): void {
    this.isTouched = pointerType === 'touch';
  }

  /** A finger hovers only while it is down. */
  private onRelease(): void {
    if (this.isTouched) this.setHovered(false);
  }

  /** A tap leaves focus, and the keyboard on screen, where they are. A mouse may select the text. */
  private onMouseDown(event: Event): void {
    if (this.isTouched) event.preventDefault();
  }

  private setHovered(isHovered: boolean): void {
    this.isHovered = isHovered;
    this.onPauseChange();
  }
}
