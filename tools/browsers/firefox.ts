import { existsSync } from 'node:fs';
import { findOnPath } from './chromium.ts';
import { canInstallDebianPackages, installDebianPackages } from './debian.ts';

const usualPlaces = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

function findFirefox(): string | undefined {
  const setting = process.env.FIREFOX_PATH;
  if (setting && !existsSync(setting))
    throw new Error(`FIREFOX_PATH is "${setting}", where there is no file. Correct it or unset it.`);
  return setting || (findOnPath('firefox-esr', 'firefox') ?? usualPlaces.find(existsSync));
}

/** The path of a Firefox, which is installed first if the machine has none and allows it. */
export function ensureFirefox(): string {
  if (!findFirefox() && canInstallDebianPackages()) {
    console.log("No Firefox in FIREFOX_PATH, on PATH or in the usual places. Installing Debian's.");
    installDebianPackages(['firefox-esr']);
  }
  const path = findFirefox();
  if (!path)
    throw new Error('No Firefox was found. Install it (on Debian: apt-get install firefox-esr), or set FIREFOX_PATH.');
  return path;
}
