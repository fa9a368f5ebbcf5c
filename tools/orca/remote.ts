import { once } from 'node:events';
import { patience } from './wait.ts';

/**
 * A browser tab under remote control. Playwright is no use here: it fakes the window's focus, and its keys bypass the desktop,
 * where Orca listens.
 */
export interface Tab {
  /** Runs a function in each later document, before the document's own scripts. */
  runOnEachPage(script: () => void): Promise<void>;
  /** Resolves once the new document has replaced the old one. */
  navigate(url: string): Promise<void>;
  /** Runs an expression in the page, awaits it, and returns its value if that is a primitive. */
  evaluate(expression: string): Promise<unknown>;
}

export type Send = <Result>(method: string, params?: object) => Promise<Result>;

interface Reply {
  id?: number;
  result?: unknown;
  error?: unknown;
}

/** Chromium's DevTools protocol and Firefox's WebDriver BiDi frame their commands alike. */
export async function connect(url: string): Promise<Send> {
  const socket = new WebSocket(url);
  const waiting = new Map<number | undefined, (reply: Reply) => void>();
  let lastId = 0;
  socket.addEventListener('message', event => {
    const reply = JSON.parse(event.data) as Reply;
    waiting.get(reply.id)?.(reply);
  });
  socket.addEventListener('close', () => waiting.forEach(settle => settle({ error: 'The browser has closed.' })));
  await once(socket, 'open', { signal: AbortSignal.timeout(patience) });

  return <Result>(method: string, params: object = {}) =>
    new Promise<Result>((resolve, reject) => {
      const id = ++lastId;
      const timer = setTimeout(settle, patience, { error: 'The browser did not answer.' });
      function settle(reply: Reply): void {
        clearTimeout(timer);
        waiting.delete(id);
        if (reply.error) reject(new Error(`${method} failed: ${JSON.stringify(reply)}`));
        else resolve(reply.result as Result);
      }
      waiting.set(id, settle);
      socket.send(JSON.stringify({ id, method, params }));
    });
}
