import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { ensureChromium } from '../browsers/chromium.ts';
import { asDependencies, installWith } from './install.ts';
import { pack, type Tarballs } from './pack.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the workspace, where nothing of ours can be resolved by accident. */
    outside: string;
    /** A folder in which every tarball and the scaffolds' tools are installed, once for all the apps below it. */
    toolchain: string;
    tarballs: Tarballs;
    chromium: string;
  }
}

async function installToolchain(folder: string, tarballs: Tarballs): Promise<string> {
  cpSync(join(import.meta.dirname, 'fixtures/toolchain'), folder, { recursive: true });
  const ours = asDependencies(Object.entries(tarballs));
  await installWith('pnpm', folder, ours, ours);
  return folder;
}

export default async function setup(project: TestProject): Promise<() => void> {
  const outside = realpathSync(mkdtempSync(join(tmpdir(), 'aurelia-a11y-apps-')));
  project.provide('outside', outside);
  const tarballs = await pack(outside);
  project.provide('tarballs', tarballs);
  project.provide('toolchain', await installToolchain(join(outside, 'toolchain'), tarballs));
  project.provide('chromium', ensureChromium());
  return () => rmSync(outside, { recursive: true });
}
