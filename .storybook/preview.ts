import type { HtmlRenderer } from '@storybook/html-vite';
import type { ProjectAnnotations } from 'storybook/internal/types';
import { renderToCanvas } from './app.ts';
import { logFocus } from './log/record.ts';
import { globalTypes, initialGlobals } from './toolbar.ts';

logFocus();

const preview: ProjectAnnotations<HtmlRenderer> = {
  renderToCanvas,
  globalTypes,
  initialGlobals,
  tags: ['autodocs'],
  parameters: {
    a11y: { test: 'error' },
    controls: { disableSaveFromUI: true },
    docs: { codePanel: true },
    options: { storySort: { order: ['Guides', ['Welcome', 'Getting started', 'Theming', '*'], 'Theme', '*'] } },
  },
};

export default preview;
