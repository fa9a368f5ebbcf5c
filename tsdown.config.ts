import { readFileSync } from 'node:fs';
import { defineConfig, type TsdownPlugin } from 'tsdown';
import { entryNames } from './tools/build/entries.js';
import { compileSource } from './tools/build/plugin.ts';

// Every package builds with this file, from its own folder.
export default defineConfig({
  cwd: process.cwd(),
  entry: entryNames(JSON.parse(readFileSync('package.json', 'utf8'))).map(name => `src/${name}.ts`),
  platform: 'neutral',
  // Jest loads packages with `require`.
  format: ['esm', 'cjs'],
  plugins: [compileSource({ shortNames: true }) as TsdownPlugin],
  // A file per module lets a consumer's bundler drop whole files.
  unbundle: true,
  outputOptions: { dynamicImportInCjs: false },
  sourcemap: true,
  logLevel: 'warn',
  dts: true,
});
