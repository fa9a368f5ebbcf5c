import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { ensureChromium } from '../browsers/chromium.ts';
import { pack, type Tarballs } from './pack.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the workspace, where nothing of ours can be resolved by accident. */
    outside: string;
    tarballs: Tarballs;
    chromium: string;
  }
}

export default async function setup(project: TestProject): Promise<() => void> {
  const outside = realpathSync(mkdtempSync(join(tmpdir(), 'aurelia-a11y-apps-')));
  project.provide('outside', outside);
  project.provide('tarballs', await pack(outside));
  project.provide('chromium', ensureChromium());
  return () => rmSync(outside, { recursive: true });
}
