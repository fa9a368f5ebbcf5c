import { afterRender } from '@aurelia-a11y/core/internal';

/** Adds articles to the app's own list. False means that there are no more. */
export type FeedLoad = (signal: AbortSignal) => unknown;

/**
 * - `idle`: the only state from which the feed loads by itself.
 * - `stalled`: the last load added nothing, and did not say that it was the last.
 */
export type LoadState = 'idle' | 'loading' | 'stalled' | 'failed' | 'ended';

export interface LoadListener {
  /** Reads the articles afresh. */
  articles(): readonly object[];
  onSettled(): void;
}

/** Calls `load`, never twice at once, and tells whether that got anywhere. */
export class Loader {
  state: LoadState = 'idle';

  private readonly listener: LoadListener;
  private controller?: AbortController;
  /** The articles as they were when the last load began. */
  private before: readonly object[] = [];

  constructor(listener: LoadListener) {
    this.listener = listener;
  }

  get canLoad(): boolean {
    return this.state !== 'loading' && this.state !== 'ended';
  }

  /** How many articles the last load began with. */
  get countBefore(): number {
    return this.before.length;
  }

  async run(load: FeedLoad): Promise<void> {
    const controller = new AbortController();
    this.controller = controller;
    this.before = this.listener.articles();
    this.state = 'loading';
    const outcome = await outcomeOf(load, controller.signal);
    await afterRender();
    if (controller.signal.aborted) return;
    this.controller = undefined;
    const isStalled = outcome === 'idle' && !this.hasGrown(this.listener.articles());
    this.state = isStalled ? 'stalled' : outcome;
    this.listener.onSettled();
  }

  /** Articles that were put in front, or that replace the old ones, bring the end no further off. */
  hasGrown(articles: readonly object[]): boolean {
    return articles.length > this.before.length && articles.at(-1) !== this.before.at(-1);
  }

  resume(): void {
    if (this.state === 'stalled') this.state = 'idle';
  }

  /** Gives up a load that is under way. */
  abort(): void {
    this.controller?.abort();
    this.controller = undefined;
    this.before = [];
    if (this.state !== 'ended') this.state = 'idle';
  }

  reset(): void {
    this.abort();
    this.state = 'idle';
  }
}

async function outcomeOf(load: FeedLoad, signal: AbortSignal): Promise<LoadState> {
  try {
    return (await load(signal)) === false ? 'ended' : 'idle';
  } catch {
    // The feed shows the failure. The function itself is the place to log it.
    return 'failed';
  }
}
