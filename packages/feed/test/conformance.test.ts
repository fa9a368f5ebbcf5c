import { FeedConfiguration } from '@aurelia-a11y/feed';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('feed', {
  register: [FeedConfiguration],
  template: `<a11y-feed label.bind="label" aria-label="News" load.bind="more">
    <article repeat.for="title of titles" style="height: 150vh"><h2>\${title}</h2></article></a11y-feed>`,
  state: text => ({ label: text, titles: ['First', text], more: () => true }),
  async open({ app, text }) {
    await press('Tab', 'PageDown');
    await expect.element(app.getByRole('feed').getByRole('article', { name: text })).toHaveFocus();
  },
  async close({ app }) {
    await press('Control+End');
    await expect.element(app.getByRole('button', { name: 'After', exact: true })).toHaveFocus();
  },
  wrong: { label: {}, more: 42 },
});
