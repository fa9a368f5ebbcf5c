import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    name: 'distribution',
    root: import.meta.dirname,
    include: ['test/*.test.ts'],
    exclude: ['test/*.node.test.ts'],
    globalSetup: ['global-setup.ts'],
    // The installs mostly wait for the network, so they overlap well on any number of cores.
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
