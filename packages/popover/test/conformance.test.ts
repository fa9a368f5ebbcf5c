import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('popover', {
  register: [PopoverConfiguration],
  template: `
    <a11y-popover label.bind="label" open.bind="open" placement.bind="placement">
      <button au-slot="trigger">Filters</button>
      <label>Name <input></label>
    </a11y-popover>`,
  state: text => ({ label: text, open: false, placement: 'bottom' }),
  openState: { open: true },
  async open({ app, text }) {
    await press('Tab', 'Enter');
    await expect.element(app.getByRole('dialog', { name: text }).getByRole('textbox')).toHaveFocus();
  },
  async close({ app, state }) {
    await press('Escape');
    await expect.element(app.getByRole('button', { name: 'Filters', expanded: false })).toHaveFocus();
    expect(state.open).toBe(false);
  },
  wrong: { label: {}, open: 7, placement: 'middle' },
});
