import { whileAppRuns } from '@aurelia-a11y/core/internal';
import { IEventAggregator, resolve } from '@aurelia/kernel';
import { keyOf } from './burst.ts';
import { onCacheEviction } from './fetch-client-adapter.ts';

/** Tells the requests with which `CacheInterceptor` refreshes itself from those that the user waits for. */
export class CacheRefreshes {
  private readonly answered = new WeakSet<Request>();
  private readonly underWay = new Set<string>();
  private hasJustEvicted = false;

  constructor() {
    const events = resolve(IEventAggregator);
    whileAppRuns(() =>
      onCacheEviction(events, () => {
        this.hasJustEvicted = true;
        queueMicrotask(() => {
          this.hasJustEvicted = false;
        });
      }),
    );
  }

  /** The cache may have kept this request. */
  noteAnswer(request: Request): void {
    this.answered.add(request);
  }

  /** For a call that has just started. True for a refresh, and for an interceptor's retry of one. */
  claim(request: Request, outcome: Promise<unknown>): boolean {
    if (!this.answered.has(request)) return false;
    const key = keyOf(request);
    if (this.underWay.has(key)) return true;
    if (!this.hasJustEvicted) return false;
    this.underWay.add(key);
    const end = (): boolean => this.underWay.delete(key);
    outcome.then(end, end);
    return true;
  }
}
