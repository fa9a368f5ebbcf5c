import type { IFetchInterceptor } from '@aurelia/fetch-client';

/** Milliseconds before each further attempt. */
const backoff = [250, 500];

/**
 * Repeats a GET after a network or server failure. Other methods are not safe to repeat.
 * The client's own `withRetry` sends its second attempt to the wrong URL in 2.0.0-rc.1, and also retries aborts.
 */
export const retry: IFetchInterceptor = {
  response: (response, request) => repeat(Promise.resolve(response), request!),
  responseError: (error, request) => repeat(Promise.reject(error), request!),
};

async function repeat(attempt: Promise<Response>, request: Request): Promise<Response> {
  for (const delay of request.method === 'GET' ? backoff : []) {
    const failed = await attempt.then(
      response => response.status >= 500,
      () => !request.signal.aborted,
    );
    if (!failed) break;
    await new Promise(resolve => setTimeout(resolve, delay));
    attempt = fetch(request);
  }
  return attempt;
}
