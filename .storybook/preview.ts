import type { HtmlRenderer } from '@storybook/html-vite';
import type { ProjectAnnotations } from 'storybook/internal/types';
import { renderToCanvas } from './app.ts';
import { describeControls } from './descriptions.ts';
import { logFocus } from './log/record.ts';
import { globalTypes, initialGlobals } from './toolbar.ts';

logFocus();

const preview: ProjectAnnotations<HtmlRenderer> = {
  // Storybook gives a story controls only if its render function takes the args.
  render: (_args, { parameters }) => parameters.template,
  renderToCanvas,
  argTypesEnhancers: [describeControls],
  globalTypes,
  initialGlobals,
  tags: ['autodocs'],
  parameters: {
    a11y: { test: 'error' },
    controls: { disableSaveFromUI: true },
    docs: { codePanel: true },
  },
};

export default preview;
