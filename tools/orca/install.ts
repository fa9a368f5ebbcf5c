import { existsSync } from 'node:fs';
import { findOnPath } from '../browsers/chromium.ts';
import { canInstallDebianPackages, installDebianPackages } from '../browsers/debian.ts';
import { accessibilityService } from './desktop.ts';

function missingPackages(): string[] {
  const present = {
    orca: findOnPath('orca'),
    // Orca calls pgrep as it starts, and xkbcomp to claim its modifier key.
    procps: findOnPath('pgrep'),
    'x11-xkb-utils': findOnPath('xkbcomp'),
    xvfb: findOnPath('Xvfb'),
    xdotool: findOnPath('xdotool'),
    openbox: findOnPath('openbox'),
    'dbus-x11': findOnPath('dbus-launch'),
    'at-spi2-core': existsSync(accessibilityService),
  };
  return Object.entries(present)
    .filter(([, found]) => !found)
    .map(([name]) => name);
}

/** Installs Orca and its desktop where that is possible, and otherwise says what to install. */
export function ensureOrca(): void {
  if (process.platform !== 'linux')
    throw new Error('Orca runs on Linux only. Run the speech tests in a Debian 12 container.');
  const missing = missingPackages();
  if (missing.length === 0) return;
  if (!canInstallDebianPackages()) {
    throw new Error(`The speech tests need more programs. On Debian: sudo apt-get install ${missing.join(' ')}`);
  }
  console.log(`Installing ${missing.join(', ')} for the speech tests.`);
  installDebianPackages(missing);
}
