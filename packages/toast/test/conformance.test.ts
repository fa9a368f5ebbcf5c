import { IToasts, ToastConfiguration, type ToastHandle } from '@aurelia-a11y/toast';
import { createRegistry } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { CustomAttribute } from '@aurelia/runtime-html';
import { conformance } from '@tools/conformance';
import { eventually, press } from '@tools/test-kit';
import { expect } from 'vitest';
import { expectFocusOn, shown, undo } from './support.ts';

/** An app's component, which shows a toast while it has a message and is on the page. */
const Notice = CustomAttribute.define(
  { name: 'notice', bindables: ['value'] },
  class {
    value = '';
    private readonly toasts = resolve(IToasts);
    private toast?: ToastHandle;

    attached() {
      this.valueChanged();
    }

    detaching() {
      this.toast?.dismiss();
    }

    valueChanged() {
      if (this.value) this.toast = this.toasts.show({ message: this.value, action: undo() });
    }
  },
);

conformance('toast', {
  register: [ToastConfiguration, createRegistry(Notice)],
  template: '<button notice.bind="message" click.trigger="message = text">Archive</button>',
  state: text => ({ text, message: '' }),
  openState: { message: 'Archived' },
  async open({ text }) {
    await press('Tab', 'Enter');
    await eventually(() => expect(shown()).toEqual([text]));
    await press('F6');
    await expectFocusOn('Undo');
  },
  async close({ app, state }) {
    await press('Enter');
    await expect.element(app.getByRole('button', { name: 'Archive' })).toHaveFocus();
    expect(shown()).toEqual([]);
    state.message = '';
  },
  wrong: { message: {} },
});
