import type { Voice } from './voice.ts';

/** One request that is under way. Until it has passed the earlier interceptors, the request may be unknown. */
export interface Attempt {
  readonly request?: Request;
}

/** Requests that overlap, which are announced as one. */
export class Burst {
  private readonly voice: Voice;
  private readonly attempts = new Set<Attempt>();
  private readonly errors = new Map<string, unknown>();
  private hasSucceeded = false;
  private hasSaidPending = false;
  private hasSaidFailed = false;

  constructor(voice: Voice) {
    this.voice = voice;
  }

  get isActive(): boolean {
    return this.attempts.size > 0;
  }

  start(attempt: Attempt): void {
    this.attempts.add(attempt);
  }

  /** Ends an attempt with no outcome to speak of. */
  drop(attempt: Attempt): void {
    this.attempts.delete(attempt);
  }

  succeed(attempt: Attempt): void {
    this.drop(attempt);
    this.errors.delete(keyOf(attempt.request));
    this.hasSucceeded = true;
  }

  fail(attempt: Attempt, error: unknown): void {
    this.drop(attempt);
    this.errors.set(keyOf(attempt.request), error);
  }

  sayPending(): void {
    if (this.hasSaidPending || this.hasSaidFailed || !this.isActive) return;
    this.hasSaidPending = true;
    this.voice.pending();
  }

  /** Announces what is certain by now. */
  sayOutcome(): void {
    if (this.hasSaidFailed) return;
    // A failure is not final while the request is being tried again.
    const underWay = new Set([...this.attempts].map(({ request }) => keyOf(request)));
    const failedKey = [...this.errors.keys()].find(key => !underWay.has(key));
    if (failedKey !== undefined) {
      this.hasSaidFailed = true;
      this.voice.failed(this.errors.get(failedKey));
    } else if (!this.isActive && this.hasSaidPending && this.hasSucceeded) {
      this.voice.done();
    }
  }
}

/** A request is known by its method and URL, since interceptors replace the object. */
export function keyOf(request: Request | undefined): string {
  return request ? `${request.method} ${request.url}` : '';
}
