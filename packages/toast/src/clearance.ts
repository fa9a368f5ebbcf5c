import { activeElement, contains } from '@aurelia-a11y/core';
import { adoptStyles, type Dispose, disposeAll, listen, matchesState, observeSize } from '@aurelia-a11y/core/internal';
import { alternativesTo, edgeOf, place, type ToastPlacement } from './placement.ts';

/** The share of a focused element that may lie under the region, whose own edge is transparent. */
const tolerance = 0.05;

/**
 * Keeps the region off the focused control (WCAG 2.4.11). The page scrolls a control clear of it. For one that cannot
 * be scrolled, as in a dialog's footer, the region moves, and stays there until it is in the way again.
 */
export class Clearance {
  private readonly region: HTMLElement;
  private readonly home: ToastPlacement;
  private placement: ToastPlacement;
  private removePadding?: Dispose;
  private timer?: ReturnType<typeof setTimeout>;
  private frame = 0;

  constructor(region: HTMLElement, home: ToastPlacement) {
    this.region = region;
    this.home = home;
    this.placement = home;
  }

  watch(): Dispose {
    return disposeAll(
      observeSize(this.region, () => this.onResize()),
      listen(window, 'focusin', () => this.checkSoon(), true),
      // Focus events stay within the shadow root in which focus moves.
      listen(window, 'keyup', () => this.checkKeyboardFocus(), true),
      // A dialog may still be sliding into its place when its control takes focus.
      listen(window, 'animationend', () => this.checkKeyboardFocus(), true),
      listen(window, 'transitionend', () => this.checkKeyboardFocus(), true),
      () => this.cancelCheck(),
      () => this.removePadding?.(),
    );
  }

  /** Goes back to the place that the app chose. */
  reset(): void {
    this.moveTo(this.home);
    this.checkKeyboardFocus();
  }

  private onResize(): void {
    this.padPage();
    this.checkKeyboardFocus();
  }

  /** A toast need not avoid the button that was clicked for it. */
  private checkKeyboardFocus(): void {
    const active = activeElement();
    if (active && matchesState(active, ':focus-visible')) this.checkSoon();
  }

  /** The browser scrolls to a control after it has reported focus, and WebKit only in a later task. */
  private checkSoon(): void {
    this.cancelCheck();
    this.timer = setTimeout(() => {
      this.frame = requestAnimationFrame(() => this.giveWay());
    });
  }

  private cancelCheck(): void {
    clearTimeout(this.timer);
    cancelAnimationFrame(this.frame);
  }

  private giveWay(): void {
    const active = activeElement();
    // Focus on a container, such as the dialog itself, marks no control.
    if (!active || contains(this.region, active) || contains(active, this.region)) return;
    const box = active.getBoundingClientRect();
    let best = this.placement;
    let least = this.coveredShare(box);
    if (least <= tolerance) return;
    for (const other of alternativesTo(this.placement)) {
      place(this.region, other);
      const share = this.coveredShare(box);
      if (share >= least - tolerance) continue;
      best = other;
      least = share;
    }
    this.moveTo(best);
  }

  private coveredShare(box: DOMRect): number {
    const cover = this.region.getBoundingClientRect();
    const width = Math.min(box.right, cover.right) - Math.max(box.left, cover.left);
    const height = Math.min(box.bottom, cover.bottom) - Math.max(box.top, cover.top);
    return width > 0 && height > 0 ? (width * height) / (box.width * box.height) : 0;
  }

  private moveTo(placement: ToastPlacement): void {
    const hasMoved = placement !== this.placement;
    this.placement = placement;
    place(this.region, placement);
    if (hasMoved) this.padPage();
  }

  private padPage(): void {
    const padding = `scroll-padding-${edgeOf(this.placement)}:min(${this.region.offsetHeight}px,75%)`;
    this.removePadding?.();
    // With no specificity, so that an app's own padding wins.
    this.removePadding = adoptStyles(document, `:where(:root){${padding}}`);
  }
}
