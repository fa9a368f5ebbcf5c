import { ensureId } from '@aurelia-a11y/core/internal';

/** Milliseconds that a screen reader gets to notice that the popup has gone. */
const lingerTime = 1000;

/**
 * When the focused popup goes, Orca moves silently to the first text or control from the popup's parent on, and then
 * does not announce that control getting focus. So the popup has a parent of its own, which holds a blank to land on
 * until just after it closes.
 */
export class Landing {
  private blank?: Text;
  private timer?: ReturnType<typeof setTimeout>;

  fill(parent: HTMLElement): void {
    clearTimeout(this.timer);
    // An id keeps it in the accessibility tree.
    ensureId(parent);
    this.blank ??= document.createTextNode('\u00a0');
    parent.prepend(this.blank);
  }

  emptySoon(): void {
    this.timer = setTimeout(() => this.empty(), lingerTime);
  }

  empty(): void {
    clearTimeout(this.timer);
    this.blank?.remove();
  }
}
