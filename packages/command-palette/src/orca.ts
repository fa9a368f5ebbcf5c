import { hasPage } from '@aurelia-a11y/core/internal';

/** Milliseconds in which Orca has dealt with the opening of a dialog. */
const settlingTime = 150;

/** What the search field needs for Orca with Firefox. Elsewhere it does nothing. */
export class OrcaInFirefox {
  /** While this is set, the field has no `aria-activedescendant`. */
  isSettling = false;

  private readonly isAffected = hasPage() && /Linux.*Firefox/.test(navigator.userAgent);
  private timer?: ReturnType<typeof setTimeout>;

  /**
   * Orca falls back to browse mode just after a dialog opens, and keeps arrows and letters for itself until focus next
   * moves. So the field points to the active command a moment late, which counts as such a move.
   */
  start(field?: HTMLElement | null): void {
    if (!this.isAffected) return;
    field?.removeAttribute('aria-hidden');
    this.isSettling = true;
    this.timer = setTimeout(() => this.stop(), settlingTime);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.isSettling = false;
  }

  /** Orca would go back from the opener to the field while the dialog fades. */
  hideClosingField(field?: HTMLElement | null): void {
    if (this.isAffected) field?.setAttribute('aria-hidden', 'true');
  }
}
