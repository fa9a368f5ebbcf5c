import { SplitterConfiguration } from '@aurelia-a11y/splitter';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('splitter', {
  register: [SplitterConfiguration],
  template: `
    <a11y-splitter label.bind="label" size.bind="size" min.bind="min" collapsible.bind="collapsible">
      <div>Folders</div>
      <div>Messages</div>
    </a11y-splitter>`,
  state: label => ({ label, size: 35, min: 20, collapsible: true }),
  async open({ app, text, forward }) {
    await press('Tab', forward);
    const divider = app.getByRole('separator', { name: text });
    await expect.element(divider).toHaveAttribute('aria-valuenow', '36');
    (divider.element() as HTMLElement).click();
    await expect.element(app.getByRole('button', { name: 'Larger' })).toBeVisible();
  },
  async close({ app, backward }) {
    await press('Escape', backward);
    await expect.element(app.getByRole('separator')).toHaveAttribute('aria-valuenow', '35');
  },
  wrong: { size: 'wide', min: {}, collapsible: 'perhaps' },
});
