import type { Voice } from './voice.ts';

/** What a burst needs to know of an `IHttpClient`. */
export interface Client {
  readonly isRequesting: boolean;
}

/** Requests that overlap, which are announced as one. A request is known by its method and URL, since interceptors replace the object. */
export class Burst {
  private readonly clients = new Set<Client>();
  /** How many attempts at each request are under way. */
  private readonly attempts = new Map<string, number>();
  private readonly errors = new Map<string, unknown>();
  private readonly voice: Voice;
  private hasSucceeded = false;
  private hasSaidPending = false;
  private hasSaidFailed = false;

  constructor(voice: Voice) {
    this.voice = voice;
  }

  /** The client has the last word: when another interceptor throws or retries, the end of an attempt never reaches ours. */
  get isActive(): boolean {
    return this.attempts.size > 0 && [...this.clients].some(client => client.isRequesting);
  }

  start(request: Request, client: Client): void {
    const key = keyOf(request);
    this.clients.add(client);
    this.attempts.set(key, (this.attempts.get(key) ?? 0) + 1);
  }

  /** Ends an attempt with no outcome to speak of. */
  drop(request: Request): void {
    const key = keyOf(request);
    const left = (this.attempts.get(key) ?? 1) - 1;
    if (left) this.attempts.set(key, left);
    else this.attempts.delete(key);
  }

  succeed(request: Request): void {
    this.drop(request);
    this.errors.delete(keyOf(request));
    this.hasSucceeded = true;
  }

  fail(request: Request, error: unknown): void {
    this.drop(request);
    this.errors.set(keyOf(request), error);
  }

  sayPending(): void {
    if (this.hasSaidPending || this.hasSaidFailed || !this.isActive) return;
    this.hasSaidPending = true;
    this.voice.pending();
  }

  /** Announces what is certain by now. True if the burst is over. */
  sayOutcome(): boolean {
    const isOver = !this.isActive;
    // A failure is not final while the request is being tried again.
    const failure = [...this.errors].find(([key]) => isOver || !this.attempts.has(key));
    if (failure && !this.hasSaidFailed) this.voice.failed(failure[1]);
    this.hasSaidFailed ||= !!failure;
    if (isOver && this.hasSaidPending && this.hasSucceeded && !this.hasSaidFailed) this.voice.done();
    return isOver;
  }
}

function keyOf({ method, url }: Request): string {
  return `${method} ${url}`;
}
