import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';
import { canInstallDebianPackages, installDebianPackages } from './debian.ts';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const usualPlaces = [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];

/** Keeps the browser from calling home while tests run. */
export const offlineFlags: string[] = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync);
}

function findChromium(): string | undefined {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM_PATH is "${setting}", where there is no file. Correct it or unset it.`);
  return setting || (findOnPath(...commands) ?? [...usualPlaces, chromium.executablePath()].find(existsSync));
}

/** The path of a Chromium, which is installed first if the machine has none. */
export function ensureChromium(): string {
  if (!findChromium()) {
    const debian = canInstallDebianPackages();
    console.log(
      `No Chromium in CHROMIUM_PATH, on PATH or in the usual places. Installing ${debian ? "Debian's" : "Playwright's"}.`,
    );
    if (debian) installDebianPackages(['chromium']);
    else
      execFileSync(
        process.execPath,
        [join(import.meta.dirname, '../../node_modules/playwright/cli.js'), 'install', 'chromium'],
        { stdio: 'inherit' },
      );
  }
  const path = findChromium();
  if (!path) throw new Error('Chromium could not be installed. Install it yourself and set CHROMIUM_PATH.');
  return path;
}
