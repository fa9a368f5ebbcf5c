import { chromium } from 'playwright';
import { afterAll, afterEach, expect } from 'vitest';
import { ensureChromium, offlineFlags } from '../../../tools/browsers/chromium.ts';
import type { ServerMode } from '../model.ts';
import { serve } from '../server/serve.ts';
import { User } from './user.ts';

/** Gives a test file a server and a browser of its own. Each of its tests fails on a fault that the user has noted. */
export async function startDemo() {
  const [{ url, close }, browser] = await Promise.all([
    serve(),
    chromium.launch({ executablePath: ensureChromium(), args: offlineFlags }),
  ]);
  // It is far from UTC, so that a day which a time zone shifts would show.
  const user = new User(await browser.newPage({ reducedMotion: 'reduce', timezoneId: 'America/Los_Angeles' }));
  await user.startWatching();

  const address = (): string => user.page.url().slice(url.length - 1);

  /** Asks the server directly. */
  async function call(method: string, path: string, body?: object) {
    const response = await fetch(`${url}api/${path}`, { method, body: JSON.stringify(body) });
    expect(response.ok).toBe(true);
    return response.json();
  }

  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail')
      console.log(`At ${address()}:\n${await user.page.locator('body').ariaSnapshot()}`);
    expect(user.takeFaults()).toEqual([]);
  });

  afterAll(async () => {
    await browser.close();
    await close();
  });

  return { url, user, address, call, makeServer: (mode: ServerMode) => call('PUT', 'mode', { mode }) };
}
