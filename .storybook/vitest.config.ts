import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { ensureChromium, offlineFlags } from '../tools/browsers/chromium.ts';
import { emulateMedia } from '../tools/look/commands.ts';
import { root } from '../tools/workspace/index.ts';

export default defineConfig({
  root,
  plugins: [
    storybookTest({ configDir: import.meta.dirname }),
    // Storybook's plugin empties `test.include`, so the tests of the checks themselves are added after it.
    {
      name: 'include-tests-of-the-checks',
      config: () => ({ test: { include: ['.storybook/test/*.test.ts', 'tools/look/test/*.test.ts'] } }),
    },
  ],
  // The list in main.ts is all there is, so that a run of one file leaves the cache as a run of all would.
  optimizeDeps: { noDiscovery: true },
  test: {
    name: 'storybook',
    setupFiles: [`${root}.storybook/vitest.setup.ts`],
    // The checks move focus, and change the media of the whole page.
    fileParallelism: false,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    browser: {
      enabled: true,
      headless: true,
      ui: false,
      dependencySourcemaps: false,
      commands: { emulateMedia },
      provider: playwright({ launchOptions: { executablePath: ensureChromium(), args: offlineFlags } }),
      instances: [{ browser: 'chromium' }],
    },
  },
});
