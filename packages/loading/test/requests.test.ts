import { IRequestAnnouncer, LoadingConfiguration, type LoadingSettings } from '@aurelia-a11y/loading';
import { CacheInterceptor, HttpClient, type IFetchInterceptor, IFetchFn, IHttpClient } from '@aurelia/fetch-client';
import { type IContainer, IPlatform, type Key, Registration } from '@aurelia/kernel';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import readme from '../README.md?raw';
import { advance, after, start } from './support.ts';

/** Answers `/<milliseconds>/<status>`. Status 0 is a network error, and `500,200` is a status for each attempt. */
function createFetch() {
  const attempts = new Map<string, number>();
  return vi.fn(
    ({ url, signal }: Request) =>
      new Promise<Response>((resolve, reject) => {
        const [, wait, statuses] = new URL(url).pathname.split('/');
        const attempt = attempts.set(url, (attempts.get(url) ?? -1) + 1).get(url)!;
        const status = Number(statuses!.split(',')[attempt] ?? statuses!.split(',').pop());
        signal.addEventListener('abort', () => reject(signal.reason));
        setTimeout(
          () => (status ? resolve(new Response(null, { status })) : reject(new TypeError('Failed to fetch'))),
          Number(wait),
        );
      }),
  );
}

type Chain = (ours: IFetchInterceptor, container: IContainer) => IFetchInterceptor[];

async function startClient(chain: Chain = ours => [ours], settings: LoadingSettings = {}) {
  const fetch = createFetch();
  const register = [Registration.instance(IFetchFn, fetch), LoadingConfiguration.customize(settings)];
  const app = await start('<p a11y-busy.bind="work"></p>', { work: undefined as unknown }, { register });
  const http = app.container.get(HttpClient);
  http.configure(config =>
    chain(app.container.get(IRequestAnnouncer), app.container).reduce((all, next) => all.withInterceptor(next), config),
  );
  const get = (path: string, init?: RequestInit) => http.get(path, init).catch((error: unknown) => error);
  return { ...app, http, fetch, get };
}

async function getInTurn(get: (path: string) => Promise<unknown>, ...paths: string[]) {
  for (const path of paths) {
    void get(path);
    await advance(2000);
  }
}

const failed = 'The request failed!';

test.each([
  ['quick requests are silent', ['/100/200', '/400/204'], []],
  ['slow ones are announced once', ['/1000/200', '/1500/200', '/100/200'], ['Loading', 'Loaded']],
  ['failures are announced once', ['/10/500', '/200/404', '/900/0'], [failed]],
  ['a slow failure is no success', ['/1000/0', '/1200/200'], ['Loading', failed]],
  ['a failure does not wait for an endless request', ['/10/500', '/99999/200'], [failed]],
])('%s', async (_, paths, expected) => {
  const { get, heard } = await startClient();
  for (const path of paths) void get(path);
  await advance(3000);
  expect(heard).toEqual(expected);
});

test('each burst is announced anew, results pass through, and nothing is left running', async () => {
  const { get, heard } = await startClient();
  const results = [];
  for (const path of ['/10/0', '/10/503', '/1000/200']) {
    results.push(get(path));
    await advance(5000);
  }
  expect(heard).toEqual([failed, failed, 'Loading', 'Loaded']);
  expect(await Promise.all(results)).toMatchObject([{ name: 'TypeError' }, { status: 503 }, { status: 200 }]);
  expect(vi.getTimerCount()).toBe(0);
});

test('quick requests in a row are not slow', async () => {
  const { get, heard } = await startClient();
  void get('/300/200')
    .then(() => get('/300/200'))
    .then(() => get('/300/200'));
  await advance(3000);
  expect(heard).toEqual([]);
});

test.each([
  ['an abort is silent', undefined, []],
  ["so is one with the app's own reason", 'superseded', []],
  ['a timeout is announced', new DOMException('', 'TimeoutError'), ['The request timed out!']],
])('%s', async (_, reason, expected) => {
  const { get, heard } = await startClient();
  const controller = new AbortController();
  void get('/2000/200', { signal: controller.signal });
  await advance(100);
  controller.abort(reason);
  await advance(3000);
  expect(heard).toEqual(expected);
});

test('ignored requests and responses are silent, and do not prolong a burst', async () => {
  const { get, heard } = await startClient(undefined, {
    ignore: (request, response) => request.url.includes('poll') || response?.status === 422,
  });
  for (const path of ['/9000/200?poll', '/10/500?poll', '/10/422', '/1000/200']) void get(path);
  await advance(2000);
  expect(heard).toEqual(['Loading', 'Loaded']);
});

test('a11y-busy on the same request adds nothing', async () => {
  const { http, state, heard } = await startClient();
  for (const path of ['/1000/200', '/10/500']) {
    state.work = http.get(path);
    await advance(2000);
  }
  expect(heard).toEqual(['Loading', 'Loaded', failed]);
});

test.each([
  ['/10/0,0,200', ['Loading', 'Loaded']],
  ['/10/0', ['Loading', failed]],
])('after a retrying interceptor only the last attempt counts: %s', async (path, expected) => {
  let retries = 2;
  const retry: IFetchInterceptor = {
    async responseError(error, request, client) {
      if (retries-- <= 0) throw error;
      await new Promise(done => setTimeout(done, 400));
      return client!.fetch(request!);
    },
  };
  const { get, heard } = await startClient(ours => [retry, ours]);
  void get(path);
  await advance(3000);
  expect(heard).toEqual(expected);
});

describe.each(['before', 'after'])('%s another interceptor', order => {
  const startWith = (other: (container: IContainer) => IFetchInterceptor) =>
    startClient((ours, container) => (order === 'before' ? [ours, other(container)] : [other(container), ours]));

  test('cache hits are silent, also of an error response', async () => {
    const { get, heard, fetch } = await startWith(container => container.invoke(CacheInterceptor));
    for (const path of ['/1000/200', '/1000/200', '/10/404', '/10/404']) {
      void get(path);
      await advance(2000);
    }
    expect([heard, fetch.mock.calls.length]).toEqual([['Loading', 'Loaded', failed], 2]);
  });

  test('a request that it rewrites is followed, and a response that it rejects has failed', async () => {
    const { get, heard } = await startWith(() => ({
      request: request => new Request(`${request.url}?token`),
      response: response => (response.ok ? response : Promise.reject(response)),
    }));
    for (const path of ['/1000/200', '/10/500']) {
      void get(path);
      await advance(2000);
    }
    expect(heard).toEqual(['Loading', 'Loaded', failed]);
  });

  test('a request that it refuses to send does not count as slow', async () => {
    const { get, heard } = await startWith(() => ({ request: () => Promise.reject(new Error('Signed out')) }));
    void get('/10/200');
    await advance(5000);
    expect([heard, vi.getTimerCount()]).toEqual([order === 'after' ? [failed] : [], 0]);
  });

  test('once the client has made a request, one that it refuses to send has failed', async () => {
    const { get, heard } = await startWith(() => ({
      request: request => (request.url.includes('private') ? Promise.reject(new Error('Signed out')) : request),
    }));
    await getInTurn(get, '/10/200', '/10/200?private');
    expect(heard).toEqual([failed]);
  });

  test('the time that it takes counts as waiting', async () => {
    const { get, heard } = await startWith(() => ({ request: request => after(1000, request) }));
    await getInTurn(get, '/10/200', '/10/500');
    expect(heard).toEqual(['Loading', 'Loaded', 'Loading', failed]);
  });

  test.each<[string, (request: Request, client: HttpClient, send: typeof fetch) => unknown]>([
    ['through the client', (request, client) => client.fetch(request)],
    ['by returning the request', request => request],
    ['behind the back of the client', (request, _, send) => send(request)],
  ])('when it retries %s, only the final outcome counts', async (_, retry) => {
    const retried = new Set<string>();
    const { get, heard } = await startWith(container => ({
      async responseError(error, request, client) {
        if (retried.has(request!.url)) throw error;
        retried.add(request!.url);
        await after(200);
        return retry(request!, client!, container.get(IFetchFn)) as Response;
      },
    }));
    await getInTurn(get, '/10/0,200', '/20/0,200');
    expect(heard).toEqual([]);
    await getInTurn(get, '/10/0');
    expect(heard).toEqual([failed]);
  });

  test.each([{ refreshInterval: 3000 }, { staleTime: 3000, refreshStaleImmediate: true }])(
    'a cache that refreshes itself is silent, and other requests are not: %o',
    async settings => {
      const { get, heard, fetch, http, container } = await startWith(container =>
        container.invoke(CacheInterceptor, [settings]),
      );
      const platform = container.get(IPlatform);
      vi.spyOn(platform, 'setInterval').mockImplementation((run, delay) => window.setInterval(run, delay));
      vi.spyOn(platform, 'setTimeout').mockImplementation((run, delay) => window.setTimeout(run, delay));
      onTestFinished(() => void vi.restoreAllMocks());
      await getInTurn(get, '/1000/200,200,500');
      await advance(8000);
      expect(fetch.mock.calls.length).toBeGreaterThan(2);
      expect(heard).toEqual(['Loading', 'Loaded']);
      await getInTurn(get, '/10/500');
      expect(heard).toEqual(['Loading', 'Loaded', failed]);
      http.dispose();
    },
  );
});

test("an ignored response stays silent when a later interceptor turns it into the app's own error", async () => {
  const { get, heard } = await startClient(ours => [ours, { response: () => Promise.reject(new Error('Invalid')) }], {
    ignore: (_, response) => response?.status === 422,
  });
  await getInTurn(get, '/10/422', '/10/422');
  expect(heard).toEqual([]);
});

test("the README's recipe with withRetry() runs, and a retry that succeeds is silent", async () => {
  const recipe = [...readme.matchAll(/```ts\n([^`]*)```/g)].find(([, code]) => code!.includes('withRetry'))![1]!;
  const { get, heard, fetch, container } = await startClient(() => []);
  const resolve = (key: Key) => container.get(key);
  new Function('resolve', 'IHttpClient', 'IRequestAnnouncer', recipe)(resolve, IHttpClient, IRequestAnnouncer);
  vi.spyOn(container.get(IPlatform), 'setTimeout').mockImplementation(run => window.setTimeout(run, 100));
  onTestFinished(() => void vi.restoreAllMocks());
  fetch.mockRejectedValueOnce(new TypeError('Failed to fetch')).mockResolvedValueOnce(new Response());
  const result = get('/orders');
  await advance(3000);
  expect([await result, heard]).toMatchObject([{ status: 200 }, []]);
});

test('stopping the app ends the burst', async () => {
  const { get, heard, stop } = await startClient();
  void get('/1000/500');
  await advance(100);
  await stop();
  await advance(1000);
  expect([heard, vi.getTimerCount()]).toEqual([[], 0]);
});
