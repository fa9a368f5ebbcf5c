import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview, type PreviewServer } from 'vite';
import { compileSource } from '../../tools/build/plugin.ts';
import { sourceAliases } from '../../tools/workspace/index.ts';
import { chunksByOwner } from './profile.ts';

/** Builds every contender for production, and serves them on loopback. */
export async function serve({ isForProfiles }: { isForProfiles: boolean }): Promise<PreviewServer> {
  const outDir = mkdtempSync(join(tmpdir(), 'aurelia-a11y-bench-'));
  process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
  const readable = { minify: false, rolldownOptions: { output: { codeSplitting: { groups: chunksByOwner } } } };
  const config = {
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'error',
    build: { outDir, ...(isForProfiles ? readable : {}) },
  } as const;
  await build({ ...config, plugins: [compileSource()], resolve: { alias: sourceAliases } });
  return preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
}
