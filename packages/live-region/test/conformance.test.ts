import { LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { conformance } from '@tools/conformance';
import { eventually, press } from '@tools/test-kit';
import { expect } from 'vitest';
import { written } from './support.ts';

conformance('a11y-live-region', {
  register: [LiveRegionConfiguration],
  template: `
    <button click.trigger="message = message === text ? '' : text">Save</button>
    <a11y-live-region message.bind="message" politeness.bind="politeness" visible.bind="visible"></a11y-live-region>`,
  state: text => ({ text, message: '', politeness: 'polite', visible: true }),
  async open({ app, text }) {
    await press('Tab', 'Enter');
    await eventually(() => expect(app.getByText(text, { exact: true }).element()).toBeVisible());
    await eventually(() => expect(written()).toContain(text));
  },
  async close({ app, text }) {
    await press('Enter');
    await eventually(() => expect(app.getByText(text, { exact: true }).query()).toBeNull());
  },
  wrong: { message: {}, politeness: 'rude', visible: 'sometimes' },
});
