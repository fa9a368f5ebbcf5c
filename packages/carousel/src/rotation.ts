import { asNumber, type Parser } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, matches } from '@aurelia-a11y/core/internal';
import { reducedMotion } from './motion.ts';

const usualInterval = 5000;
/** A timer that is set for longer fires at once. */
const longestInterval = 2 ** 31 - 1;

/** Milliseconds, or a flag. */
export const asInterval: Parser<number> = (input, name) => {
  if (input === '' || input === true || input === 'true') return usualInterval;
  return input === false || input === 'false' ? 0 : asNumber(0, 0, longestInterval)(input, name);
};

/** What makes rotation wait for as long as it lasts. */
type Hold = 'hover' | 'focus';

/** Turns the slides by the clock, while the user neither reads nor operates them. */
export class Rotation {
  /** What the button shows. While something holds it, rotation plays and yet stands still. */
  isPlaying: boolean = !reducedMotion()?.matches;

  private readonly advance: () => void;
  private readonly holds = new Set<Hold>();
  private interval = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(advance: () => void) {
    this.advance = advance;
  }

  start(host: HTMLElement, viewport: HTMLElement): Dispose {
    const preference = reducedMotion();
    return disposeAll(
      listen(host, 'pointerenter', () => this.hold('hover', true)),
      listen(host, 'pointerleave', () => this.hold('hover', false)),
      listen(host, 'focusin', event => this.onFocus(event)),
      listen(host, 'focusout', () => this.hold('focus', false)),
      // A finger that swipes neither hovers nor gives focus.
      listen(viewport, 'pointerdown', () => this.stop()),
      listen(document, 'visibilitychange', () => this.restart()),
      preference ? listen(preference, 'change', () => preference.matches && this.stop()) : () => {},
      () => {
        this.holds.clear();
        this.setInterval(0);
      },
    );
  }

  /** The milliseconds that a slide is shown for. With 0 there is no rotation. */
  setInterval(interval: number): void {
    if (interval === this.interval) return;
    this.interval = interval;
    this.restart();
  }

  /** Stops until the user starts it again. */
  stop(): void {
    if (this.interval) this.isPlaying = false;
    this.restart();
  }

  toggle(): void {
    this.isPlaying = !this.isPlaying;
    // Whoever presses the button has the pointer or focus on it, and wants rotation all the same.
    this.holds.clear();
    this.restart();
  }

  /** Gives the current slide its whole time. */
  restart(): void {
    clearTimeout(this.timer);
    const isRunning = this.isPlaying && this.interval > 0 && !this.holds.size && !document.hidden;
    if (isRunning) this.timer = setTimeout(this.advance, this.interval);
  }

  private hold(reason: Hold, isHeld: boolean): void {
    if (isHeld) this.holds.add(reason);
    else this.holds.delete(reason);
    this.restart();
  }

  private onFocus({ target }: Event): void {
    this.hold('focus', true);
    // Else the button would turn into "Start" under the very press that was meant to pause.
    if (!matches(target as Element, '.a11y-carousel-rotation')) this.stop();
  }
}
