import { dirname, join } from 'node:path';
import type { Sandbox } from './sandbox.ts';
import { SpeechLog } from './speech-log.ts';
import { serveSpeech } from './speech-server.ts';

/** Orca's defaults, less the echo of each key and the reading of each new page. */
const settings = {
  general: {
    enableKeyEcho: false,
    enableBraille: false,
    enableSound: false,
    sayAllOnLoad: false,
    pageSummaryOnLoad: false,
    startingProfile: ['Default', 'default'],
  },
  profiles: { default: { profile: ['Default', 'default'] } },
  pronunciations: {},
  keybindings: {},
};

/** Starts Orca on the sandbox's desktop, and resolves once it has spoken. */
export async function startScreenReader(sandbox: Sandbox, debugFile?: string): Promise<SpeechLog> {
  const log = new SpeechLog();
  const socketPath = join(sandbox.home, 'speech');
  const server = serveSpeech(socketPath, log);
  sandbox.env.SPEECHD_ADDRESS = `unix_socket:${socketPath}`;

  const preferences = dirname(sandbox.write('orca/user-settings.conf', JSON.stringify(settings)));
  // Orca refuses to start beside another of the same user. Its --replace would kill that one, which someone may depend on.
  const orca = sandbox.start('orca', ['--user-prefs', preferences, ...(debugFile ? ['--debug-file', debugFile] : [])]);
  sandbox.onClose(() => server.close());
  await orca.waitFor('Orca to speak', () => log.heard.length > 0);
  return log;
}
