import { AccordionConfiguration } from '@aurelia-a11y/accordion';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('accordion', {
  register: [AccordionConfiguration],
  template: `
    <a11y-accordion arrow-keys multiple.bind="multiple" heading-level.bind="level">
      <a11y-accordion-item><b au-slot="title">Items</b>A lamp</a11y-accordion-item>
      <a11y-accordion-item title.bind="title" expanded.bind="open" lazy><button>Change</button></a11y-accordion-item>
    </a11y-accordion>
    <a11y-accordion-item title="Help">Answers</a11y-accordion-item>`,
  state: text => ({ title: text, open: false, multiple: false, level: 2 }),
  openState: { open: true },
  async open({ app, text }) {
    await press('Tab', 'ArrowDown', 'Enter', 'Tab');
    await expect.element(app.getByRole('region', { name: text }).getByRole('button', { name: 'Change' })).toHaveFocus();
  },
  async close({ app, text }) {
    await press('Shift+Tab', 'Space');
    await expect.element(app.getByRole('button', { name: text, expanded: false })).toHaveFocus();
  },
  wrong: { title: {}, open: 'ajar', multiple: [], level: 9 },
});
