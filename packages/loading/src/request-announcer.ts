import { whileAppRuns } from '@aurelia-a11y/core/internal';
import { DI, type InterfaceSymbol, resolve } from '@aurelia/kernel';
import { Burst, type Client } from './burst.ts';
import { ILoadingSettings } from './settings.ts';
import { Voice } from './voice.ts';
import { hasErrorName, isErrorResponse } from './work.ts';

/** An interceptor for `IHttpClient`. It is typed by shape, so that this package compiles without the fetch client. */
export interface IRequestAnnouncer {
  request(request: Request, client?: Client): Request;
  response(response: Response, request?: Request): Response;
  responseError(error: unknown, request?: Request): never;
}

/** Milliseconds between looks at a burst. It is shorter than the announcer's wait, so that `a11y-busy` on the same request says no more. */
const interval = 50;

/** The fetch client's `CacheInterceptor` marks its hits with this. */
const cacheHeader = 'x-au-fetch-cache';

class RequestAnnouncer implements IRequestAnnouncer {
  private readonly settings = resolve(ILoadingSettings);
  private readonly voice = new Voice();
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

  request(request: Request, client?: Client): Request {
    if (!this.isRunning || !client || this.settings.ignore(request)) return request;
    this.burst ??= new Burst(this.voice);
    const { burst } = this;
    if (!burst.isActive) {
      // Quick requests in a row do not add up to a slow one.
      clearTimeout(this.slowTimer);
      this.slowTimer = setTimeout(() => burst.sayPending(), this.settings.delay);
    }
    this.poller ??= setInterval(() => burst.sayOutcome() && this.endBurst(), interval);
    burst.start(request, client);
    return request;
  }

  response(response: Response, request?: Request): Response {
    if (request) this.settle(request, response, isErrorResponse(response));
    return response;
  }

  responseError(error: unknown, request?: Request): never {
    if (request) this.settle(request, error, true);
    throw error;
  }

  private settle(request: Request, result: unknown, failed: boolean): void {
    const { burst, settings } = this;
    if (!burst || settings.ignore(request)) return;
    const response = result instanceof Response ? result : undefined;
    // An abort rejects with whatever reason the app gave.
    const isAborted =
      hasErrorName(result, 'AbortError') ||
      (request.signal.aborted && !hasErrorName(request.signal.reason, 'TimeoutError'));
    if (isAborted || response?.headers.has(cacheHeader) || (failed && response && settings.ignore(request, response)))
      burst.drop(request);
    else if (failed) burst.fail(request, result);
    else burst.succeed(request);
  }

  private endBurst(): void {
    clearTimeout(this.slowTimer);
    clearInterval(this.poller);
    this.burst = undefined;
    this.poller = undefined;
  }
}

export const IRequestAnnouncer: InterfaceSymbol<IRequestAnnouncer> =
  /* @__PURE__ */ DI.createInterface<IRequestAnnouncer>('IRequestAnnouncer', x => x.singleton(RequestAnnouncer));
