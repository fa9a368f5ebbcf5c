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
    options: {
      storySort: {
        order: [
          'Welcome', 'Getting started', 'Theming', 'Languages', 'From the Aurelia guide', 'Demo app',
          'Accordion', 'Combobox', 'Menu', 'Modal dialog', 'Popover', 'Tabs', 'Toast', 'Tooltip',
          'Focus', 'Form', 'Live region', 'Loading', 'Router', 'Shortcuts', 'Theme', '*',
        ],
      },
    },
  },
};

export default preview;
