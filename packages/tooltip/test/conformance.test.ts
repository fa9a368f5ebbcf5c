import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('tooltip', {
  register: [TooltipConfiguration],
  template: '<button a11y-tooltip.bind="tip">Send</button>',
  state: text => ({ tip: text }),
  async open({ app, text }) {
    await press('Tab');
    await expect.element(app.getByRole('tooltip')).toBeVisible();
    await expect.element(app.getByRole('button', { name: 'Send' })).toHaveAccessibleDescription(text);
  },
  async close({ app }) {
    await press('Escape');
    await expect.element(app.getByRole('tooltip')).not.toBeInTheDocument();
  },
  wrong: { tip: {} },
});
