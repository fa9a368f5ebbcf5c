import { CommandPaletteConfiguration } from '@aurelia-a11y/command-palette';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('command-palette', {
  register: [CommandPaletteConfiguration],
  template: `<a11y-command-palette open.bind="open" commands.bind="commands" keys.bind="keys" label.bind="label"></a11y-command-palette>`,
  state: text => ({
    open: false,
    commands: [{ label: text, group: text, keys: 'g i', run() {} }],
    keys: '$mod+k',
    label: text,
  }),
  openState: { open: true },
  async open({ app, text }) {
    await press('Control+k');
    await expect.element(app.getByRole('dialog', { name: text }).getByRole('combobox')).toHaveFocus();
    await expect.element(app.getByRole('option', { name: text, selected: true })).toBeVisible();
  },
  async close({ app, state }) {
    await press('Enter');
    await expect.element(app.getByRole('dialog')).not.toBeInTheDocument();
    expect(state.open).toBe(false);
  },
  wrong: { open: {}, commands: 42, keys: 5, label: {} },
});
