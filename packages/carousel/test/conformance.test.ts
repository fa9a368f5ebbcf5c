import { CarouselConfiguration } from '@aurelia-a11y/carousel';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('carousel', {
  register: [CarouselConfiguration],
  template: `
    <a11y-carousel label.bind="text" index.bind="index" autoplay.bind="autoplay" loop>
      <a11y-slide>Returns</a11y-slide>
      <a11y-slide label.bind="text">Free for a month</a11y-slide>
    </a11y-carousel>`,
  state: text => ({ text, index: 0, autoplay: 600_000 }),
  async open({ app, text, forward }) {
    await press('Tab', 'Tab', 'Tab', 'Tab', forward);
    await expect.element(app.getByRole('group', { name: text })).toHaveAttribute('aria-current', 'true');
  },
  async close({ app, backward }) {
    await press(backward);
    await expect.element(app.getByRole('group', { name: '1 of 2' })).toHaveAttribute('aria-current', 'true');
  },
  wrong: { index: 'last', autoplay: {} },
});
