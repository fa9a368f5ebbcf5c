import { FocusConfiguration } from '@aurelia-a11y/focus';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('focus', {
  register: [FocusConfiguration],
  template: `
    <button click.trigger="trapped = true">Edit</button>
    <div a11y-focus-trap.bind="trapped" a11y-focus-keeper="fallback.bind: fallback">
      <div role="toolbar" aria-label="Tools" a11y-roving="orientation.bind: orientation">
        <button a11y-roving-item>Cut</button><button a11y-roving-item>\${text}</button><button a11y-roving-item>Paste</button>
      </div>
      <button a11y-focus.bind="done" click.trigger="trapped = false">Done</button>
    </div>
    <a11y-skip-link target.bind="target"></a11y-skip-link>`,
  state: text => ({
    text,
    trapped: false,
    done: false,
    fallback: undefined,
    orientation: 'horizontal',
    target: undefined,
  }),
  openState: { trapped: true },
  async open({ app, text, forward }) {
    await press('Tab', 'Enter');
    await expect.poll(() => app.getByRole('toolbar').element().matches(':focus-within')).toBe(true);
    await press('Home', forward);
    await expect.element(app.getByRole('button', { name: text, exact: true })).toHaveFocus();
  },
  async close({ app, state }) {
    await press('Shift+Tab');
    await expect.poll(() => state.done).toBe(true);
    await press('Enter');
    await expect.element(app.getByRole('button', { name: 'Edit' })).toHaveFocus();
  },
  wrong: { trapped: {}, fallback: 3, orientation: 'diagonal', target: [] },
});
