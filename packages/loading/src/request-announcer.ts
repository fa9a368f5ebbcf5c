import { whileAppRuns } from '@aurelia-a11y/core/internal';
import { DI, type InterfaceSymbol, resolve } from '@aurelia/kernel';
import { type Attempt, Burst, keyOf } from './burst.ts';
import { CacheRefreshes } from './cache-refreshes.ts';
import { type Client, isCacheHit, isWatchedCallStarting, watchClient } from './fetch-client-adapter.ts';
import { ILoadingSettings } from './settings.ts';
import { Voice } from './voice.ts';
import { hasErrorName, isErrorResponse, isResponse } from './work.ts';

/** An interceptor for `IHttpClient`. It is typed by shape, so that this package compiles without the fetch client. */
export interface IRequestAnnouncer {
  request(request: Request, client?: Client): Request;
  requestError(error: unknown, client?: Client): never;
  response(response: Response, request?: Request): Response;
  responseError(error: unknown, request?: Request): never;
}

/**
 * A call that began before its client was watched. A client is first seen when it calls a hook, so such a call is
 * followed from the moment that it is sent. Only their number matters, since nothing tells them apart before then.
 */
interface EarlyCall extends Attempt {
  client?: Client;
}

/** Milliseconds between looks at a burst. The announcer waits longer, so `a11y-busy` on a request adds nothing. */
const interval = 50;

class RequestAnnouncer implements IRequestAnnouncer {
  private readonly settings = resolve(ILoadingSettings);
  private readonly voice = new Voice();
  private readonly refreshes = new CacheRefreshes();
  private readonly clients = new WeakSet<Client>();
  private readonly watchedRequests = new WeakSet<Request>();
  private readonly earlyCalls = new Set<EarlyCall>();
  /** The requests whose failure is nothing to speak of, though a later interceptor may hide that in its own error. */
  private readonly excused = new Set<string>();
  private burst?: Burst;
  private slowTimer?: ReturnType<typeof setTimeout>;
  private poller?: ReturnType<typeof setInterval>;
  private isRunning = false;

  constructor() {
    whileAppRuns(() => {
      this.isRunning = true;
      return () => {
        this.isRunning = false;
        this.endBurst();
      };
    });
  }

  /** A getter: being read is the only sign of a client's first call while an earlier interceptor holds it up. */
  get request(): IRequestAnnouncer['request'] {
    const isWatched = isWatchedCallStarting();
    if (this.isRunning && !isWatched) this.earlyCalls.add(this.begin({}));
    return (request, client) => {
      if (isWatched) this.watchedRequests.add(request);
      if (client) this.meet(client);
      else this.dropEarlyCall();
      return request;
    };
  }

  requestError(error: unknown, client?: Client): never {
    const [call] = this.earlyCalls;
    if (client) this.meet(client);
    if (call && !hasErrorName(error, 'AbortError')) this.burst?.fail(call, error);
    this.dropEarlyCall();
    throw error;
  }

  response(response: Response, request?: Request, client?: Client): Response {
    if (request) this.overhear(request, response, isErrorResponse(response), client);
    return response;
  }

  responseError(error: unknown, request?: Request, client?: Client): never {
    if (request) this.overhear(request, error, true, client);
    throw error;
  }

  private overhear(request: Request, result: unknown, failed: boolean, client?: Client): void {
    this.refreshes.noteAnswer(request);
    if (this.burst && failed && this.isExcused(request, result)) this.excused.add(keyOf(request));
    else this.excused.delete(keyOf(request));
    if (!client || this.clients.has(client)) return;
    // An earlier interceptor has answered the client's first call by itself.
    this.meet(client);
    if (!this.settings.ignore(request)) this.settle({ request }, result, failed);
    this.dropEarlyCall();
  }

  private meet(client: Client): void {
    for (const call of this.earlyCalls) call.client ??= client;
    if (this.clients.has(client)) return;
    this.clients.add(client);
    watchClient(client, {
      onCall: (request, outcome) => {
        this.watchedRequests.add(request);
        return this.refreshes.claim(request, outcome) ? outcome : this.follow(request, outcome);
      },
      onSend: (request, outcome) => {
        if (!this.earlyCalls.size || this.watchedRequests.has(request)) return outcome;
        const followed = this.follow(request, outcome);
        this.dropEarlyCall();
        return followed;
      },
    });
  }

  /** The promise that it returns rejects in turn, so a failure that the app does not handle is still reported. */
  private async follow(request: Request, outcome: Promise<unknown>): Promise<unknown> {
    if (!this.isRunning || this.settings.ignore(request)) return outcome;
    const attempt = this.begin({ request });
    try {
      const result = await outcome;
      this.settle(attempt, result, isErrorResponse(result));
      return result;
    } catch (error) {
      this.settle(attempt, error, true);
      throw error;
    }
  }

  private begin<Started extends Attempt>(attempt: Started): Started {
    this.burst ??= new Burst(this.voice);
    this.poller ??= setInterval(() => this.poll(), interval);
    if (!this.burst.isActive) {
      // Quick requests in a row do not add up to a slow one.
      clearTimeout(this.slowTimer);
      this.slowTimer = setTimeout(() => this.burst?.sayPending(), this.settings.delay);
    }
    this.burst.start(attempt);
    return attempt;
  }

  private settle(attempt: Required<Attempt>, result: unknown, failed: boolean): void {
    const { request } = attempt;
    const isSentAgain = result instanceof Request;
    const isCached = isResponse(result) && isCacheHit(result);
    const isExcused = failed && (this.excused.has(keyOf(request)) || this.isExcused(request, result));
    if (isSentAgain || isCached || isExcused) this.burst?.drop(attempt);
    else if (failed) this.burst?.fail(attempt, result);
    else this.burst?.succeed(attempt);
  }

  private isExcused(request: Request, failure: unknown): boolean {
    // An abort rejects with whatever reason the app gave.
    const wasAborted = request.signal.aborted && !hasErrorName(request.signal.reason, 'TimeoutError');
    if (wasAborted || hasErrorName(failure, 'AbortError')) return true;
    return isResponse(failure) && (isCacheHit(failure) || !!this.settings.ignore(request, failure));
  }

  private dropEarlyCall(): void {
    const [oldest] = this.earlyCalls;
    if (!oldest) return;
    this.earlyCalls.delete(oldest);
    this.burst?.drop(oldest);
  }

  private poll(): void {
    const { burst } = this;
    for (const call of this.earlyCalls) {
      // It was never sent, because a later interceptor threw.
      if (!call.client || call.client.isRequesting) continue;
      this.earlyCalls.delete(call);
      burst?.drop(call);
    }
    burst?.sayOutcome();
    if (!burst?.isActive) this.endBurst();
  }

  private endBurst(): void {
    clearTimeout(this.slowTimer);
    clearInterval(this.poller);
    this.burst = undefined;
    this.poller = undefined;
    this.earlyCalls.clear();
    this.excused.clear();
  }
}

export const IRequestAnnouncer: InterfaceSymbol<IRequestAnnouncer> =
  /* @__PURE__ */ DI.createInterface<IRequestAnnouncer>('IRequestAnnouncer', x => x.singleton(RequestAnnouncer));
