import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a loaded machine. Only a failure waits it out. */
export const patience = 60_000;

/** Polls until `probe` gives something truthy, and returns that. */
export async function waitFor<T>(
  what: string,
  probe: () => T | Promise<T>,
  timeout = patience,
): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeout;
  do {
    const result = await probe();
    if (result) return result;
    await sleep(25);
  } while (Date.now() < deadline);
  throw new Error(`Waited ${timeout / 1000} s in vain for ${what}.`);
}
