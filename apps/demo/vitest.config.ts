import { defineConfig } from 'vitest/config';
import { sourceAliases } from '../../tools/workspace/index.ts';

export default defineConfig({
  root: import.meta.dirname,
  resolve: { alias: sourceAliases },
  test: {
    include: ['test/*.test.ts'],
    // Each leg of the journey starts where the last one ended.
    bail: 1,
    fileParallelism: false,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
