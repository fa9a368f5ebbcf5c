import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { ensureChromium, offlineFlags } from './tools/browsers/chromium.ts';
import { sourceAliases } from './tools/workspace/index.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'chromium',
          include: ['packages/*/test/**/*.test.ts'],
          setupFiles: ['tools/test-kit/setup.ts'],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1000, height: 700 },
            provider: playwright({ launchOptions: { executablePath: ensureChromium(), args: offlineFlags } }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
