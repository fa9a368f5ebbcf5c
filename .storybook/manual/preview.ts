import type { Preview } from '@storybook/html-vite';
import { Container } from './container.ts';
import { PackagePage } from './package-page.ts';

export default {
  parameters: {
    docs: {
      container: Container,
      page: PackagePage,
      toc: { headingSelector: 'h2', ignoreSelector: '.story *, .skip-toc' },
    },
  },
} satisfies Preview;
