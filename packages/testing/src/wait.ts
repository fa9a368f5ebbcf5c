import { afterRender } from '@aurelia-a11y/core/internal';

// Taken at import, so that a test's fake timers cannot make a wait endless.
const { setTimeout: realSetTimeout } = globalThis;

const interval = 15;
const defaultTimeout = 3000;

function sleep(milliseconds: number): Promise<void> {
  return new Promise(done => realSetTimeout(done, milliseconds));
}

/** Waits until Aurelia has rendered what an action changed, and the components have answered. */
export async function settle(): Promise<void> {
  await afterRender();
  await sleep(0);
  await afterRender();
}

/** Runs the check until it does not throw, and gives its result. After the timeout it rejects with the last error. */
export async function waitFor<Result>(check: () => Result, timeout: number = defaultTimeout): Promise<Awaited<Result>> {
  for (let waited = 0; ; waited += interval) {
    try {
      return await check();
    } catch (error) {
      if (waited >= timeout) throw error;
    }
    await sleep(interval);
  }
}

/** Waits for the condition. `failure` is the message if it never holds. */
export function waitUntil(condition: () => unknown, failure: string): Promise<void> {
  return waitFor(() => {
    if (!condition()) throw new Error(failure);
  });
}
