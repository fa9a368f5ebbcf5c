/** A longer delay overflows setTimeout, which then fires at once. */
const longest = 2 ** 31 - 1;

/** A timer that can be paused. It starts paused. */
export class Countdown {
  private remaining = Infinity;
  private resumedAt = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly onEnd: () => void;

  constructor(onEnd: () => void) {
    this.onEnd = onEnd;
  }

  /** Pauses it, with this much time left. `0` is endless. */
  set(duration: number): void {
    this.pause();
    this.remaining = duration || Infinity;
  }

  resume(): void {
    if (this.timer || this.remaining > longest) return;
    this.resumedAt = Date.now();
    this.timer = setTimeout(this.onEnd, this.remaining);
  }

  pause(): void {
    if (this.timer) this.remaining -= Date.now() - this.resumedAt;
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
