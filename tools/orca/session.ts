import { startChromium } from './chromium.ts';
import { startDesktop } from './desktop.ts';
import { startFirefox } from './firefox.ts';
import { ensureOrca } from './install.ts';
import { toKeyCommands } from './keys.ts';
import type { Tab } from './remote.ts';
import { Sandbox } from './sandbox.ts';
import { startScreenReader } from './screen-reader.ts';
import type { SpeechLog } from './speech-log.ts';
import { patience } from './wait.ts';

const launchers = { chromium: startChromium, firefox: startFirefox };

export type BrowserName = keyof typeof launchers;
export const browserNames = Object.keys(launchers) as BrowserName[];

export interface Session {
  tab: Tab;
  speech: SpeechLog;
  /** Presses a real key, named as in `KeyboardEvent.key`: `Enter`, `Shift+Tab`, `Control+/`, and `Space`. */
  press(key: string): Promise<void>;
  type(text: string): Promise<void>;
  close(): Promise<void>;
}

/** Starts Orca and a browser on a desktop of their own. With `debugFile`, Orca writes its reasoning there. */
export async function startSession(browser: BrowserName, debugFile?: string): Promise<Session> {
  ensureOrca();
  const sandbox = new Sandbox();
  try {
    await startDesktop(sandbox);
    const speech = await startScreenReader(sandbox, debugFile);
    const firstPage = sandbox.write('first.html', '<!doctype html><title>Speech test</title><p>Speech test</p>');
    const tab = await launchers[browser](sandbox, `file://${firstPage}`);
    // Orca must have found the window before a page under test loads.
    const foundWindow = (heard: string[]): boolean => heard.some(text => /Chrom|Firefox|Speech test/.test(text));
    if (!foundWindow(await speech.collect({ until: foundWindow, timeout: patience, quiet: 1000 }))) {
      throw new Error(`Orca did not find the window of ${browser}.`);
    }
    return {
      tab,
      speech,
      press: key => sandbox.run('xdotool', toKeyCommands(key)),
      type: text => sandbox.run('xdotool', ['type', '--delay', '60', '--', text]),
      close: () => sandbox.close(),
    };
  } catch (error) {
    await sandbox.close();
    throw error;
  }
}
