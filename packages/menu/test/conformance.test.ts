import { ContextMenuConfiguration, MenubarConfiguration, MenuConfiguration } from '@aurelia-a11y/menu';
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

conformance('menubar', {
  register: [MenubarConfiguration],
  template: `
    <a11y-menubar label.bind="label">
      <a11y-menu><button au-slot="trigger">File</button><a11y-menu-item>New</a11y-menu-item></a11y-menu>
      <a11y-menu label="Edit" open.bind="open"><a11y-menu-item>Undo</a11y-menu-item></a11y-menu>
    </a11y-menubar>`,
  state: text => ({ label: text, open: false }),
  openState: { open: true },
  async open({ app, text, forward }) {
    await press('Tab', 'Home', 'ArrowDown');
    await expect.element(app.getByRole('menuitem', { name: 'New' })).toHaveFocus();
    await press(forward);
    await expect
      .element(app.getByRole('menubar', { name: text }).getByRole('menuitem', { name: 'Undo' }))
      .toHaveFocus();
  },
  async close({ app }) {
    await press('Escape');
    await expect.element(app.getByRole('menuitem', { name: 'Edit', expanded: false })).toHaveFocus();
  },
  wrong: { open: 7 },
});

conformance('context menu', {
  register: [ContextMenuConfiguration],
  template: `
    <div class="files"><button>Notes</button></div>
    <a11y-context-menu label.bind="label" for.bind="target"><a11y-menu-item>Copy</a11y-menu-item></a11y-context-menu>`,
  state: text => ({ label: text, target: '.files' }),
  async open({ app, text }) {
    await press('Tab', 'Shift+F10');
    await expect.element(app.getByRole('menu', { name: text }).getByRole('menuitem', { name: 'Copy' })).toHaveFocus();
  },
  async close({ app }) {
    await press('Escape');
    await expect.element(app.getByRole('button', { name: 'Notes' })).toHaveFocus();
  },
  wrong: { target: 7 },
});
