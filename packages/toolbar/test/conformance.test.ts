import { ToolbarConfiguration } from '@aurelia-a11y/toolbar';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('toolbar', {
  register: [ToolbarConfiguration],
  template: `
    <a11y-toolbar label.bind="label" orientation.bind="orientation">
      <button>Cut</button><button>Copy</button><button>Paste</button>
    </a11y-toolbar>`,
  state: label => ({ label, orientation: 'horizontal' }),
  async open({ app, text, forward }) {
    await press('Tab', 'Home', forward);
    await expect.element(app.getByRole('toolbar', { name: text }).getByRole('button', { name: 'Copy' })).toHaveFocus();
  },
  async close({ app, backward }) {
    await press(backward, 'Tab');
    await expect.element(app.getByRole('button', { name: 'After' })).toHaveFocus();
  },
  wrong: { orientation: 7 },
});
