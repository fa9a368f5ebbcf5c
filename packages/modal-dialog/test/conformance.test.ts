import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('modal-dialog', {
  register: [ModalDialogConfiguration],
  template: `
    <button click.trigger="open = true">Edit</button>
    <a11y-modal-dialog open.bind="open" title.bind="title" dismiss.bind="dismiss" initial-focus.bind="initial">
      <h3>Address</h3>
      <label>Street <input></label>
      <div au-slot="footer"><button>Save</button></div>
    </a11y-modal-dialog>`,
  state: text => ({ open: false, title: text, dismiss: 'any', initial: 'input' }),
  openState: { open: true },
  async open({ app, state, text }) {
    await press('Tab', 'Enter');
    await expect.element(app.getByRole('dialog', { name: text }).getByRole('textbox')).toHaveFocus();
    expect(state.open).toBe(true);
  },
  async close({ app, state }) {
    await press('Escape');
    await expect.element(app.getByRole('button', { name: 'Edit' })).toHaveFocus();
    await expect.element(app.getByRole('dialog')).not.toBeInTheDocument();
    expect(state.open).toBe(false);
  },
  wrong: { open: {}, title: {}, dismiss: 'sometimes', initial: 5 },
});
