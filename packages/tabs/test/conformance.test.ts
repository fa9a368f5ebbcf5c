import { TabsConfiguration } from '@aurelia-a11y/tabs';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('tabs', {
  register: [TabsConfiguration],
  template: `
    <a11y-tabs label="Order" tabs.bind="tabs" active-tab.bind="current" orientation.bind="orientation"></a11y-tabs>
    <a11y-tabs>
      <div a11y-tab-list aria-label="Help"><button a11y-tab="value: faq; closable.bind: closable">Questions</button></div>
      <div a11y-tab-panel="faq"><template a11y-tab-content>Answers</template></div>
    </a11y-tabs>`,
  state: text => ({
    tabs: [
      { id: 'a', label: 'Items', content: 'A lamp' },
      { id: 'b', label: text, content: text },
      { id: 'c', label: 'Payment', content: 'By card' },
    ],
    current: 'a',
    orientation: 'horizontal',
    closable: true,
  }),
  openState: { current: 'b' },
  async open({ app, forward, text }) {
    await press('Tab', forward);
    await expect.element(app.getByRole('tab', { name: text, selected: true })).toHaveFocus();
    await expect.element(app.getByRole('tabpanel', { name: text })).toBeVisible();
  },
  async close({ app, backward }) {
    await press(backward);
    await expect.element(app.getByRole('tab', { name: 'Items', selected: true })).toHaveFocus();
  },
  wrong: { tabs: 'a, b', current: {}, orientation: 'diagonal', closable: 7 },
});
