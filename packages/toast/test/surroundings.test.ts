import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import dialogStyles from '@aurelia-a11y/modal-dialog/styles.css?inline';
import { IToasts, ToastConfiguration } from '@aurelia-a11y/toast';
import styles from '@aurelia-a11y/toast/styles.css?inline';
import { click, enterFullscreen, eventually, press, reachablePoint, render, settled, unhover } from '@tools/test-kit';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { useStyles } from '../../popover/test/support.ts';
import { advance, button, expectFocusOn, shown, start, undo } from './support.ts';

const region = () => page.getByRole('region', { name: 'Notifications' }).element();

async function startWithClock(template: string) {
  const app = await render(
    template,
    { open: true, clicks: 0 },
    { register: [ToastConfiguration, ModalDialogConfiguration] },
  );
  return { ...app, toasts: app.container.get(IToasts) };
}

test.each(['* { margin: 0; padding: 0; border: 0 }', 'body * { all: unset; display: revert }'])(
  'they keep their corner under %s',
  async reset => {
    useStyles(styles, reset);
    const { toasts } = await start();
    toasts.show({ message: 'Saved' });
    const { top, right, bottom } = region().getBoundingClientRect();
    expect([right, bottom].map(Math.round)).toEqual([document.documentElement.clientWidth, innerHeight]);
    expect(top).toBeGreaterThan(innerHeight / 2);
  },
);

test.each([false, true])("they give way to a focused button in a dialog's footer, focused first: %s", async isFirst => {
  useStyles(styles, dialogStyles);
  const { toasts } = await startWithClock(`
    <a11y-modal-dialog open.bind="open" title="Edit" placement="end">
      <input aria-label="Name"><button au-slot="footer">Save</button>
    </a11y-modal-dialog>`);
  await expect.element(page.getByRole('textbox')).toHaveFocus();
  if (isFirst) await press('Tab');
  toasts.show({ message: 'Archived', action: undo() });
  if (!isFirst) await press('Tab');
  await expectFocusOn('Save');
  await eventually(() => expect(region()).toHaveAttribute('data-placement', 'top-end'));
  await eventually(() => expect(reachablePoint(button('Save').element())).toBeDefined());
  await eventually(() => expect(reachablePoint(button('Undo').element())).toBeDefined());
});

test('they can be used in full screen and after it, and a click on one stays with it', async () => {
  const { toasts, state } = await startWithClock(`
    <div ref="stage" click.trigger="clicks = clicks + 1">
      <button click.trigger="stage.requestFullscreen()">Enlarge</button>
    </div>`);
  const run = vi.fn();
  toasts.show({ message: 'Before', action: undo(run) });
  const leave = await enterFullscreen(button('Enlarge'));
  await click(button('Undo'));
  expect(shown()).toEqual([]);
  toasts.show({ message: 'During', action: undo(run) });
  await leave();
  await click(button('Undo'));
  expect([run.mock.calls.length, state.clicks]).toEqual([2, 1]);
});

test('a finger holds a toast, which then times out, and a tap takes no focus', async () => {
  const { toasts } = await start();
  toasts.show({ message: 'Saved', duration: 1000 });
  const toast = page.getByRole('group').element();
  // Only Chromium's driver has touch. These are the events that a finger sends.
  const send = (type: string) =>
    toast.dispatchEvent(new PointerEvent(type, { pointerType: 'touch', bubbles: true, cancelable: true }));
  send('pointerover');
  send('pointerdown');
  await advance(5000);
  expect(shown()).toEqual(['Saved']);
  send('pointerup');
  expect(send('mousedown'), 'the default, which moves focus').toBe(false);
  await advance(1100);
  expect(shown()).toEqual([]);
});

test('a toast whose text was clicked times out once the mouse has left, and gives focus back', async () => {
  const { toasts } = await start();
  await click(button('Save'));
  toasts.show({ message: 'Saved', duration: 1000 });
  await click(page.getByRole('group').getByText('Saved'));
  await unhover();
  await settled();
  await advance(1100);
  expect(shown()).toEqual([]);
  await expectFocusOn('Save');
});
