import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

// Every package builds with this file, from its own folder.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, string | { default: string }>;
};

export default defineConfig({
  cwd: process.cwd(),
  entry: Object.values(exports).flatMap(target =>
    typeof target === 'string' ? [] : target.default.replace(/^\.\/dist\/(.+)\.js$/, 'src/$1.ts'),
  ),
  platform: 'neutral',
  // A file per module lets a consumer's bundler drop whole files.
  unbundle: true,
  sourcemap: true,
  logLevel: 'warn',
  dts: true,
});
