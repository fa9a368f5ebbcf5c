import type { StorybookConfig } from '@storybook/html-vite';
import { mergeConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { compileSource } from '../tools/build/plugin.ts';
import { root, sourceAliases } from '../tools/workspace/index.ts';

/** `STORIES=tabs,accordion` keeps those story files alone and leaves out the manual, for a quick build. */
const only =
  process.env.STORIES?.split(',')
    .map(name => name.trim())
    .filter(Boolean) ?? [];
const stories = (only.length > 0 ? only : ['*']).map(name => `../apps/storybook/src/${name}.stories.ts`);
const hasManual = only.length === 0 && !process.env.VITEST;

const aureliaPackages = Object.keys(manifest.devDependencies).filter(name => /^@?aurelia(\/|$)/.test(name));

const config: StorybookConfig = {
  framework: '@storybook/html-vite',
  stories: hasManual ? ['../apps/storybook/src/guides/*.mdx', ...stories] : stories,
  addons: hasManual
    ? ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest']
    : ['@storybook/addon-a11y'],
  previewAnnotations: (entries = []) => (hasManual ? [...entries, `${root}.storybook/manual/preview.ts`] : entries),
  storySorts: [
    {
      order: [
        'Welcome',
        'Getting started',
        'Guides',
        'Controls',
        'Data',
        'Layers',
        'Layout',
        'Navigation',
        'Whole apps',
        'Foundations',
      ],
      method: 'alphabetical',
    },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  viteFinal: vite =>
    mergeConfig(vite, {
      plugins: [compileSource()],
      resolve: { alias: sourceAliases, dedupe: aureliaPackages },
      // Found late, a dependency makes Vite reload the page in the middle of a story or a test.
      optimizeDeps: {
        include: [
          ...aureliaPackages,
          'tabbable',
          '@floating-ui/core',
          '@internationalized/date',
          'dom-accessibility-api',
        ],
      },
      build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    }),
};

export default config;
