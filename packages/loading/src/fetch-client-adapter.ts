// All that this package knows of the fetch client's workings. `fetch-client-adapter.test.ts` fails when they change.
// An interceptor sees only its own place in the chain, so the start and the end of a call come from the client itself.
import type { Dispose } from '@aurelia-a11y/core/internal';
import type { IEventAggregator } from '@aurelia/kernel';

/** An `IHttpClient`. It is typed by shape, so that this package compiles without the fetch client. */
export interface Client {
  readonly isRequesting: boolean;
}

interface ClientMethods {
  fetch(...args: unknown[]): Promise<unknown>;
  buildRequest(...args: unknown[]): Request;
  /** Private. It runs every interceptor's `response` and `responseError`. */
  processResponse(response: unknown, interceptors: unknown, request: Request): Promise<unknown>;
}

/** Each method gives back the promise that the client is to go on with. */
export interface ClientListener {
  /** The app has called `fetch`, `get` or the like. `outcome` is what it will get, after every interceptor. */
  onCall(request: Request, outcome: Promise<unknown>): Promise<unknown>;
  /** A request has passed every interceptor, and is on its way. */
  onSend(request: Request, outcome: Promise<unknown>): Promise<unknown>;
}

let watchedCallsStarting = 0;

/** The client reads each interceptor's `request` member as a call starts. This says whether `onCall` will follow. */
export function isWatchedCallStarting(): boolean {
  return watchedCallsStarting > 0;
}

export function watchClient(client: Client, listener: ClientListener): void {
  const methods = client as unknown as ClientMethods;
  const fetch = methods.fetch.bind(client);
  const buildRequest = methods.buildRequest.bind(client);
  const processResponse = methods.processResponse.bind(client);
  let built: Request | undefined;

  methods.buildRequest = (...args) => {
    built = buildRequest(...args);
    return built;
  };
  methods.fetch = (...args) => {
    watchedCallsStarting++;
    try {
      const outcome = fetch(...args);
      return listener.onCall(built!, outcome);
    } finally {
      watchedCallsStarting--;
      built = undefined;
    }
  };
  methods.processResponse = (response, interceptors, request) =>
    listener.onSend(request, processResponse(response, interceptors, request));
}

/** `CacheInterceptor.cacheHeader`. */
export function isCacheHit(response: Response): boolean {
  return response.headers.has('x-au-fetch-cache');
}

/** `CacheEvent.Clear`. To refresh an entry, the cache drops it and at once sends its old `Request` object again. */
export function onCacheEviction(events: IEventAggregator, listener: () => void): Dispose {
  const subscription = events.subscribe('au:fetch:cache:clear', listener);
  return () => subscription.dispose();
}
