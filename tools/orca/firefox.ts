import { dirname } from 'node:path';
import { ensureFirefox } from '../browsers/firefox.ts';
import { connect, type Tab } from './remote.ts';
import type { Sandbox } from './sandbox.ts';

const preferences = {
  // The recommended automation settings fake focus, which hides it from Orca.
  'remote.prefs.recommended': false,

  // Nothing but the page may speak.
  'browser.aboutwelcome.enabled': false,
  'browser.newtabpage.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'browser.translations.enable': false,
  'termsofuse.bypassNotification': true,

  // No calling home.
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.region.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

interface Evaluation {
  result?: { value?: unknown };
  exceptionDetails?: { text: string };
}

export async function startFirefox(sandbox: Sandbox, url: string): Promise<Tab> {
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  const profile = dirname(sandbox.write('firefox/user.js', lines.join('\n')));
  const firefox = sandbox.start(ensureFirefox(), [
    '--no-remote',
    '--remote-debugging-port=0',
    '--profile',
    profile,
    url,
  ]);
  const send = await connect(`${await firefox.prints(/WebDriver BiDi listening on (ws:\S+)\s/)}/session`);
  await send('session.new', { capabilities: {} });
  const { contexts } = await send<{ contexts: { context: string }[] }>('browsingContext.getTree');
  const { context } = contexts[0]!;

  return {
    async runOnEachPage(script) {
      await send('script.addPreloadScript', { functionDeclaration: String(script) });
    },
    async navigate(url) {
      await send('browsingContext.navigate', { context, url, wait: 'interactive' });
    },
    async evaluate(expression) {
      const params = { expression, target: { context }, awaitPromise: true };
      const { result, exceptionDetails } = await send<Evaluation>('script.evaluate', params);
      if (exceptionDetails) throw new Error(exceptionDetails.text);
      return result?.value;
    },
  };
}
