import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('loading', {
  // No wait is long enough to be announced, so the leak check sees only this package's own timers.
  register: [LoadingConfiguration.customize({ delay: 60_000 })],
  template: `
    <form a11y-busy="value.bind: work; done.bind: done" submit.trigger:prevent="[work = true, saving = true]">
      <button a11y-pending.bind="saving">Save</button>
      <a11y-progress label.bind="label" value.bind="value"></a11y-progress>
    </form>`,
  state: text => ({ work: false, saving: false, done: 'Saved', label: text, value: 10 }),
  openState: { work: true, saving: true },
  async open({ app, text }) {
    await press('Tab', 'Enter');
    const button = app.getByRole('button', { name: 'Save' });
    await expect.element(button).toHaveAttribute('aria-disabled', 'true');
    expect(button.element().closest('form')).toHaveAttribute('aria-busy', 'true');
    await expect.element(app.getByRole('progressbar', { name: text })).toBeVisible();
  },
  async close({ app, state }) {
    Object.assign(state, { work: false, saving: false });
    const button = app.getByRole('button', { name: 'Save' });
    await expect.element(button).not.toHaveAttribute('aria-disabled');
    await expect.element(button).toHaveFocus();
  },
  wrong: { work: {}, saving: 'soon', done: [], value: 'half' },
});
