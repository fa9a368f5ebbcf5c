/** Loading starts this far before the last article comes into the window. */
const lead = '0px 0px 200px 0px';

/** Reports whether the last article is in view, through any scrollers around it. */
export class EndWatcher {
  distance: 'near' | 'far' | 'unknown' = 'unknown';

  private readonly onChange: () => void;
  private observer?: IntersectionObserver;
  private last?: HTMLElement;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** Give it no article to stop. */
  watch(last: HTMLElement | undefined): void {
    if (last === this.last) return;
    this.last = last;
    this.distance = 'unknown';
    this.observer?.disconnect();
    this.observer = undefined;
    // A test DOM has no view.
    if (!last || typeof IntersectionObserver === 'undefined') return;
    this.observer = new IntersectionObserver(entries => this.report(entries.at(-1)!), { rootMargin: lead });
    this.observer.observe(last);
  }

  private report({ target, isIntersecting }: IntersectionObserverEntry): void {
    if (target !== this.last) return;
    this.distance = isIntersecting ? 'near' : 'far';
    this.onChange();
  }
}
