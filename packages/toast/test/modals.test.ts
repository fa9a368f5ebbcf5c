import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { IToasts, ToastConfiguration } from '@aurelia-a11y/toast';
import { click, eventually, press, render, settled } from '@tools/test-kit';
import { describe, expect, test, vi } from 'vitest';
import { button, expectFocusOn, shown, undo } from './support.ts';

const templates = {
  'our modal': `
    <button click.trigger="open = true">Share</button>
    <a11y-modal-dialog open.bind="open" title="Sharing"><button>Invite</button></a11y-modal-dialog>`,
  'a native modal': `
    <button click.trigger="dialog.showModal()">Share</button>
    <dialog ref="dialog" aria-label="Sharing" style="width:100%;height:100%;max-width:none;max-height:none"><button>Invite</button></dialog>`,
};

describe.each(Object.entries(templates))('%s', (_, template) => {
  async function start(shadow = false) {
    const app = await render(
      template,
      { open: false, dialog: undefined as HTMLDialogElement | undefined },
      { register: [ToastConfiguration, ModalDialogConfiguration], shadow },
    );
    await press('Tab');
    return { ...app, toasts: app.container.get(IToasts) };
  }

  async function openModal() {
    await press('Enter');
    await expectFocusOn('Invite');
  }

  test.each([false, true])('lies under a toast that was there before it, in a shadow root: %s', async shadow => {
    const { toasts } = await start(shadow);
    const run = vi.fn();
    toasts.show({ message: 'Archived', action: undo(run) });
    await openModal();
    await click(button('Undo'));
    expect(run).toHaveBeenCalledOnce();
    await settled();
    await expectFocusOn('Invite');
  });

  test('holds a spoken toast that F6 reaches, and Escape closes only that toast', async () => {
    const { toasts, host } = await start();
    await openModal();
    toasts.show({ message: 'Invited', action: undo() });
    await eventually(() =>
      expect(host.querySelector('dialog [aria-live=polite]')).toHaveTextContent('Invited. Press F6 for Undo.'),
    );
    await press('F6');
    await expectFocusOn('Undo');
    await press('Escape');
    await settled();
    await expectFocusOn('Invite');
    expect(shown()).toEqual([]);
  });

  test('is outlived by its toast', async () => {
    const { toasts } = await start();
    const run = vi.fn();
    await openModal();
    toasts.show({ message: 'Invited', action: undo(run) });
    await press('Escape');
    await expectFocusOn('Share');
    await click(button('Undo'));
    expect(run).toHaveBeenCalledOnce();
  });

  test('may close while focus is in a toast', async () => {
    const { toasts, state } = await start();
    await openModal();
    const toast = toasts.show({ message: 'Invited', action: undo() });
    await press('F6');
    state.open = false;
    state.dialog?.close();
    await settled();
    expect(shown()).toEqual(['Invited']);
    toast.dismiss();
    await expectFocusOn('Share');
  });

  test('may be opened by an action, and then returns focus to the page', async () => {
    const { toasts } = await start();
    toasts.show({ message: 'Invited', action: undo(() => (button('Share').element() as HTMLElement).click()) });
    await press('F6');
    await openModal();
    await press('Escape');
    await expectFocusOn('Share');
  });
});

test('a toast outlives a native modal that is removed while open', async () => {
  const { container, host } = await render('<dialog aria-label="Sharing"><button>Invite</button></dialog>');
  const dialog = host.querySelector('dialog')!;
  dialog.showModal();
  container.get(IToasts).show({ message: 'Invited' });
  dialog.remove();
  await eventually(() => expect(shown()).toEqual(['Invited']));
});
