import { MenuConfiguration } from '@aurelia-a11y/menu';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('menu', {
  register: [MenuConfiguration],
  template: `
    <a11y-menu open.bind="open">
      <button au-slot="trigger">Actions</button>
      <a11y-menu-group label.bind="label">
        <a11y-menu-item type="checkbox" checked.bind="checked">Watch</a11y-menu-item>
      </a11y-menu-group>
      <a11y-menu-separator></a11y-menu-separator>
      <a11y-menu label="Move to"><a11y-menu-item disabled.bind="disabled">Archive</a11y-menu-item></a11y-menu>
    </a11y-menu>`,
  state: text => ({ label: text, open: false, checked: true, disabled: false }),
  openState: { open: true },
  async open({ app, text, forward }) {
    await press('Tab', 'Enter');
    await expect
      .element(app.getByRole('group', { name: text }).getByRole('menuitemcheckbox', { checked: true }))
      .toHaveFocus();
    await press('ArrowDown', forward);
    await expect.element(app.getByRole('menuitem', { name: 'Archive' })).toHaveFocus();
  },
  async close({ app, state, backward }) {
    await press(backward);
    await expect.element(app.getByRole('menuitem', { name: 'Move to', expanded: false })).toHaveFocus();
    await press('Escape');
    await expect.element(app.getByRole('button', { name: 'Actions', expanded: false })).toHaveFocus();
    expect(state.open).toBe(false);
  },
  wrong: { label: {}, open: 7, checked: [], disabled: 'maybe' },
});
