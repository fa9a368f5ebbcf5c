import { join } from 'node:path';
import { ensureChromium, offlineFlags } from '../browsers/chromium.ts';
import { connect, type Tab } from './remote.ts';
import type { Sandbox } from './sandbox.ts';
import { waitFor } from './wait.ts';

interface Evaluation {
  result: { value?: unknown; description?: string };
  exceptionDetails?: object;
}

export async function startChromium(sandbox: Sandbox, url: string): Promise<Tab> {
  const chromium = sandbox.start(ensureChromium(), [
    ...offlineFlags,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    '--disable-gpu',
    '--password-store=basic',
    // Hides the warning bars, which Orca would read.
    '--test-type',
    '--force-renderer-accessibility',
    '--start-maximized',
    '--remote-debugging-port=0',
    `--user-data-dir=${join(sandbox.home, 'chromium')}`,
    url,
  ]);
  const host = await chromium.prints(/DevTools listening on ws:\/\/([^/]+)\//);
  const page = await waitFor('a Chromium tab', async () => {
    const targets = (await (await fetch(`http://${host}/json/list`)).json()) as {
      type: string;
      webSocketDebuggerUrl: string;
    }[];
    return targets.find(target => target.type === 'page');
  });
  const send = await connect(page.webSocketDebuggerUrl);

  return {
    async runOnEachPage(script) {
      await send('Page.enable');
      await send('Page.addScriptToEvaluateOnNewDocument', { source: `(${script})()` });
    },
    async navigate(url) {
      const { errorText } = await send<{ errorText?: string }>('Page.navigate', { url });
      if (errorText) throw new Error(`Could not open ${url}: ${errorText}`);
    },
    async evaluate(expression) {
      const { result, exceptionDetails } = await send<Evaluation>('Runtime.evaluate', {
        expression,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
  };
}
