import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('reorder', {
  register: [ReorderConfiguration],
  template: `<ul a11y-reorder.bind="items"><li repeat.for="name of names">
    <a11y-reorder-handle label.bind="$first ? label : null" disabled.bind="$first ? disabled : null"></a11y-reorder-handle> \${name}</li></ul>`,
  state(text) {
    const names = [text, 'Returns'];
    return { names, items: names, label: '', disabled: false };
  },
  async open({ app, text }) {
    await press('Tab', 'Space', 'ArrowDown');
    await expect
      .element(app.getByRole('button', { name: text.slice(0, 40), exact: false, pressed: true }))
      .toHaveFocus();
  },
  async close({ app }) {
    await press('Escape');
    await expect.element(app.getByRole('button', { pressed: true })).not.toBeInTheDocument();
  },
  wrong: { items: 42, label: {}, disabled: 'perhaps' },
});
