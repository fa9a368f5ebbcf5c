import { IMessages } from '@aurelia-a11y/core';
import { ILayerStack } from '@aurelia-a11y/focus';
import { click, drag, press, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import {
  addStyle,
  backdrop,
  button,
  dialog,
  expectDialogs,
  expectFocus,
  expectFreePage,
  field,
  start,
} from './support.ts';

const markup = (attributes = '', content = '<input aria-label="Street">') => `
  <button click.trigger="open = true">Edit</button>
  <a11y-modal-dialog if.bind="mounted" open.bind="open" ${attributes} title="Address"
    a11y-close.trigger="log.push($event.detail) && veto && $event.preventDefault()" a11y-closed.trigger="log.push('closed')">${content}</a11y-modal-dialog>
  <button>After</button>`;
const fresh = (more = {}) => ({ open: false, mounted: true, veto: false, log: [] as unknown[], ...more });

test('each way of closing gives its reason, updates open and returns focus', async () => {
  const { state } = await start(
    markup(
      '',
      `
    <form method="dialog"><button value="saved">Save</button></form>
    <form><button formmethod="dialog" value="later">Later</button></form>`,
    ),
    fresh(),
  );
  const ways = [
    [{ reason: 'escape' }, () => press('Escape')],
    [{ reason: 'backdrop' }, () => click(backdrop)],
    [{ reason: 'button' }, () => click(button('Close dialog'))],
    [{ reason: 'form', value: 'saved' }, () => press('Enter')],
    [{ reason: 'form', value: 'later' }, () => click(button('Later'))],
    [{ reason: 'form', value: 'script' }, () => (dialog().element() as HTMLDialogElement).close('script')],
  ] as const;
  for (const [detail, close] of ways) {
    await click(button('Edit'));
    await expectFocus(button('Save'));
    expect(dialog('Address').element().matches('dialog[open][aria-modal=true]:popover-open')).toBe(true);
    await close();
    await expectFreePage();
    await expectFocus(button('Edit'));
    expect([state.open, ...state.log.splice(0)]).toEqual([false, detail, 'closed']);
  }
});

test('a dialog that refuses is still open after three Escapes, and open says so', async () => {
  const { state } = await start(markup('dismiss.bind="dismiss"'), fresh({ open: true, veto: true, dismiss: 'any' }));
  await press('Escape', 'Escape', 'Escape');
  (dialog().element() as HTMLDialogElement).close();
  await expect.poll(() => state.log).toHaveLength(4);

  Object.assign(state, { veto: false, dismiss: 'NONE' });
  await press('Escape', 'Escape', 'Escape');
  await click(backdrop);
  expect([state.open, state.log.length, button('Close dialog').query()]).toEqual([true, 4, null]);
  expect(dialog().element()).toHaveAttribute('open');
  await expectFocus(field('Street'));
});

test('an alert is described by its content, and closes on Escape but not on the backdrop', async () => {
  const { state } = await start(markup('alert', '<p>It cannot be undone.</p>'), fresh({ open: true }));
  await expect
    .element(page.getByRole('alertdialog', { name: 'Address' }))
    .toHaveAccessibleDescription('It cannot be undone.');
  await click(backdrop);
  expect(state.open).toBe(true);
  await press('Escape');
  expect(state.open).toBe(false);
});

test('drags across the edge, composition, a cancelled file chooser and other forms close nothing', async () => {
  const { state } = await start(
    markup(
      '',
      `
    <input aria-label="Street"><input type="file" aria-label="Photo">
    <form method="dialog" submit.trigger="$event.preventDefault()"><button>Held</button></form>
    <form><button>Plain</button></form>`,
    ),
    fresh({ open: true }),
  );
  await drag(field('Street'), backdrop);
  await drag(backdrop, field('Street'));
  field('Street')
    .element()
    .dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true, cancelable: true }));
  document.querySelector('[type=file]')!.dispatchEvent(new Event('cancel', { bubbles: true }));
  await click(button('Held'));
  await click(button('Plain'));
  await settled();
  expect([state.open, state.log]).toEqual([true, []]);
});

test('opening and closing in one tick, or in mid-animation, leaves a usable page', async () => {
  const { state } = await start(markup(), fresh());
  button('Edit').element().focus();
  state.open = true;
  state.open = false;
  await expectFreePage();

  addStyle('@keyframes out { to { opacity: 0.5 } } dialog:not([open]) { animation: out 100s }');
  state.open = true;
  await expectFocus(field('Street'));
  state.open = false;
  await expectFocus(button('Edit'));
  await expectDialogs(1);
  await press('Enter');
  await expectFocus(field('Street'));

  state.open = false;
  await expectFocus(button('Edit'));
  expect(state.log).toEqual(['closed']);
  await press('Tab');
  expect(document.activeElement!.closest('dialog')).toBeNull();
  button('Edit').element().focus();
  document.querySelector('dialog')!.getAnimations()[0]!.finish();
  await expectFreePage();

  addStyle('dialog:not([open]) { animation-iteration-count: infinite }');
  await press('Enter');
  await expectFocus(field('Street'));
  state.open = false;
  await expectFreePage();
  expect(state.log).toEqual(['closed', 'closed', 'closed']);
});

test('navigation and removal close it whatever it says', async () => {
  const { state, container } = await start(markup('dismiss="none"'), fresh({ veto: true }));
  for (const close of [() => container.get(ILayerStack).closeAll(), () => (state.mounted = false)]) {
    await click(button('Edit'));
    await expectFocus(field('Street'));
    close();
    await expectFreePage();
    await expectFocus(button('Edit'));
    expect(state.log.splice(0)).toEqual(['closed']);
  }
});

test('content is made afresh for each opening, also while the last is slow to detach', async () => {
  let finish;
  class Slow {
    static $au = { type: 'custom-element', name: 'slow-field', template: '<input aria-label="Street">' };
    detaching = () => (finish ? undefined : new Promise(done => (finish = done)));
  }
  const { state } = await start(markup('', '<slow-field></slow-field>'), fresh(), { register: [Slow] });
  expect(document.querySelector('input')).toBeNull();
  await click(button('Edit'));
  await press('a', 'Escape');
  await expect.poll(() => finish).toBeDefined();
  state.open = true;
  await settled();
  finish();
  await expectFocus(field('Street'));
  expect(field('Street').element()).toHaveValue('');
});

test("it is named by its title, slot, heading or the author's attributes, and warns once of no name", async () => {
  const { state, container } = await start(
    `
    <p id="outside">Outside</p>
    <a11y-modal-dialog open.bind="shown === 1" description="Why" aria-describedby="outside"><b au-slot="title">Slotted</b></a11y-modal-dialog>
    <a11y-modal-dialog open.bind="shown === 2"><h3 if.bind="isFirst">Step one</h3><h3 else id="two">Step two</h3></a11y-modal-dialog>
    <a11y-modal-dialog open.bind="shown === 3" title="Title" aria-label="Labelled"></a11y-modal-dialog>
    <a11y-modal-dialog open.bind="shown === 4" aria-labelledby="outside"></a11y-modal-dialog>
    <a11y-modal-dialog open.bind="shown === 5"></a11y-modal-dialog>`.replaceAll('open.bind', 'open.to-view'),
    { shown: 1, isFirst: true },
  );
  await expect.element(dialog('Slotted')).toHaveAccessibleDescription('Outside Why');
  container.get(IMessages).use({ closeDialog: 'Lukk' });
  await expect.element(button('Lukk')).toBeVisible();
  for (const [change, name] of [
    [{ shown: 2 }, 'Step one'],
    [{ isFirst: false }, 'Step two'],
    [{ shown: 3 }, 'Labelled'],
    [{ shown: 4 }, 'Outside'],
  ] as const) {
    Object.assign(state, change);
    await expect.element(dialog(name)).toBeVisible();
  }
  for (const shown of [5, 0, 5]) {
    state.shown = shown;
    await settled();
  }
  expect(takeWarnings()).toEqual([expect.stringContaining('Give it a title')]);
});
