import { CacheInterceptor, HttpClient, ICacheService, IFetchFn } from '@aurelia/fetch-client';
import { IEventAggregator, Registration } from '@aurelia/kernel';
import { render } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';
import { isCacheHit, isWatchedCallStarting, onCacheEviction, watchClient } from '../src/fetch-client-adapter.ts';

async function createClient() {
  const fetch = Registration.instance(IFetchFn, async () => new Response());
  const { container } = await render('', {}, { register: [fetch] });
  return { container, http: container.get(HttpClient) };
}

test("a call reads an interceptor's request member as it starts, and is then reported twice", async () => {
  const { http } = await createClient();
  const steps: unknown[] = [];
  const log = (step: string) => (request: Request, outcome: Promise<unknown>) => {
    steps.push(`${step} ${new URL(request.url).pathname}`);
    return outcome;
  };
  http.configure(config =>
    config.withInterceptor({
      get request() {
        steps.push(isWatchedCallStarting());
        return (request: Request) => request;
      },
    }),
  );
  watchClient(http, { onCall: log('call'), onSend: log('send') });
  const response = http.get('/orders');
  expect(steps).toEqual([true, 'call /orders']);
  await response;
  expect(steps).toEqual([true, 'call /orders', 'send /orders']);
});

test('the cache marks its hits, and tells of an entry that it drops', async () => {
  const { http, container } = await createClient();
  http.configure(config => config.withInterceptor(container.invoke(CacheInterceptor)));
  expect(isCacheHit(await http.get('/orders'))).toBe(false);
  expect(isCacheHit(await http.get('/orders'))).toBe(true);

  const listener = vi.fn();
  const stop = onCacheEviction(container.get(IEventAggregator), listener);
  container.get(ICacheService).delete('orders');
  stop();
  expect(listener).toHaveBeenCalledOnce();
});
