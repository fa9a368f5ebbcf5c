import { press, settled } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { combobox, expectActive, expectExpanded, expectOptions, expectStatus, startFruit } from './support.ts';

async function startServer(debounce = 0) {
  const requests: {
    query: string;
    signal: AbortSignal;
    resolve: (options: string[]) => void;
    reject: (error: Error) => void;
  }[] = [];
  const options = (query: string, signal: AbortSignal) =>
    new Promise((resolve, reject) => requests.push({ query, signal, resolve, reject }));
  const app = await startFruit(`debounce="${debounce}"`, { options });
  return { ...app, requests };
}

test('a burst of keys makes one request', async () => {
  const { requests } = await startServer(60_000);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  await userEvent.keyboard('{Tab}ban');
  expect(requests).toEqual([]);
  vi.advanceTimersByTime(60_000);
  expect(requests.map(({ query }) => query)).toEqual(['ban']);
});

test('a stale request is aborted, and its answer never replaces a newer one', async () => {
  const { requests, spoken } = await startServer();
  await press('Tab', 'a', 'b', 'c');
  await expectStatus('Loading options…');
  expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  requests[2].resolve(['Not filtered again']);
  await expectOptions('Not filtered again');
  requests[0].resolve(['Old']);
  requests[1].reject(new Error('Aborted'));
  await expect.poll(() => spoken.at(-1)).toBe('1 result available');
  await expectOptions('Not filtered again');
  await expectExpanded(true);
});

test('late results wait for no further key, but open nothing after Escape or leaving', async () => {
  const { requests } = await startServer();
  await press('Tab', 'ArrowDown');
  requests[0].resolve(['Apple']);
  await expectActive('Apple');

  for (const key of ['Escape', 'Tab']) {
    await press('a', key);
    // After Tab the answer is still wanted, since the text may name one of its options.
    expect(requests.at(-1)!.signal.aborted).toBe(key === 'Escape');
    requests.at(-1)!.resolve(['Late']);
    await settled();
    await expectExpanded(false);
    await expectOptions();
  }
});

test('slow loading and failure are spoken, the text is kept, and Down tries again', async () => {
  const { requests, spoken, state } = await startServer();
  await press('Tab', 'p');
  await expect.poll(() => spoken).toEqual(['Loading options…']);
  requests[0].reject(new Error('Offline'));
  await expectStatus('The options could not be loaded.');
  await expect.poll(() => spoken.at(-1)).toBe('The options could not be loaded.');
  await expect.element(combobox).toHaveValue('p');

  await press('ArrowDown');
  expect(requests[1].query).toBe('p');
  requests[1].resolve(['Pear']);
  await expectActive('Pear');
  await press('Enter');
  expect(state.value).toBe('Pear');
});

test('stopping the app aborts the request', async () => {
  const { requests, stop } = await startServer();
  await press('Tab', 'a');
  await stop();
  expect(requests[0].signal.aborted).toBe(true);
});
