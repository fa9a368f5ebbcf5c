import type { StorybookConfig } from '@storybook/html-vite';
import { mergeConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { sourceAliases } from '../tools/workspace/index.ts';

/** `STORIES=tabs,accordion` keeps those story files alone and leaves out the manual, for a quick build. */
const only = process.env.STORIES?.split(',').map(name => name.trim()).filter(Boolean) ?? [];
const quick = only.length > 0;

const aureliaPackages = Object.keys(manifest.devDependencies).filter(name => /^@?aurelia(\/|$)/.test(name));

const config: StorybookConfig = {
  framework: '@storybook/html-vite',
  stories: quick
    ? only.map(name => `../apps/storybook/src/${name}.stories.ts`)
    : ['../apps/storybook/src/guides/*.mdx', '../apps/storybook/src/*.stories.ts'],
  addons: quick ? ['@storybook/addon-a11y'] : ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  viteFinal: vite => mergeConfig(vite, {
    resolve: { alias: sourceAliases, dedupe: aureliaPackages },
    // Found late, a dependency makes Vite reload the page in the middle of a story or a test.
    optimizeDeps: { include: [...aureliaPackages, 'tabbable', '@floating-ui/dom', 'tinykeys', 'dom-accessibility-api'] },
    build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false },
  }),
};

export default config;
