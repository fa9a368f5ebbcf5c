import { ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';
import { page } from 'vitest/browser';

conformance('shortcuts', {
  register: [ShortcutsConfiguration],
  template:
    '<button a11y-shortcut="keys.bind: keys; in-fields.bind: inFields" click.trigger="isOn = !isOn">${text}</button>',
  state: text => ({ text, keys: 'e', inFields: false, isOn: false }),
  async open({ state, text }) {
    await press('e', 'Control+/');
    await expect
      .element(page.getByRole('dialog', { name: 'Keyboard shortcuts' }).getByRole('checkbox', { name: text }))
      .toBeChecked();
    // The help dialog belongs to the app, and would outlast the fixture's markup.
    await press('Escape');
    await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
    expect(state.isOn).toBe(true);
  },
  async close({ state }) {
    await press('e');
    expect(state.isOn).toBe(false);
  },
  wrong: { keys: 'Hyper+k', inFields: {} },
});
