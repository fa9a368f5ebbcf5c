import { IPrompts } from '@aurelia-a11y/modal-dialog';
import { click, press, settled, skipIn } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import { cdp, page } from 'vitest/browser';
import {
  addStyle,
  addToBody,
  backdrop,
  button,
  dialog,
  expectDialogs,
  expectFocus,
  expectFreePage,
  expectInert,
  field,
  start,
} from './support.ts';
import css from '../src/styles.css?inline';

const modal = (attributes = '') => `
  <a11y-modal-dialog open.bind="open" title="Address" ${attributes}>
    <p>Some text</p><input aria-label="Street"><button>Save</button>
  </a11y-modal-dialog>`;

test('a card around it hears neither clicks nor keys, and the host and the document do', async () => {
  const { state } = await start(
    `<div click.trigger="card.push('click')" keydown.trigger="card.push('key')" pointerdown.trigger="card.push('press')">
      ${modal('click.trigger="own.push($event.target.localName)"')}
    </div>`,
    { open: true, card: [], own: [] },
  );
  const delegated: string[] = [];
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  document.addEventListener('click', event => delegated.push((event.target as Element).localName), stop);

  await click(field('Street'));
  await press('a');
  await click(button('Save'));
  expect([state.own, delegated]).toEqual(Array(2).fill(['input', 'button']));
  for (const close of [() => click(backdrop), () => click(button('Close dialog')), () => press('Escape')]) {
    state.open = true;
    await expect.element(dialog()).toBeVisible();
    await close();
    await expectFreePage();
  }
  expect(state.card).toEqual([]);
});

test.for([
  '<fieldset disabled.bind="open">*</fieldset>',
  '<a href="#followed">Card *</a>',
  '<label><input type="checkbox"> Agree *</label>',
  '<details open><summary>More *</summary></details>',
  '<div aria-hidden="true">*</div>',
  '<div contenteditable>*</div>',
])('it takes on nothing from %s', async around => {
  const { state, host } = await start(around.replace('*', modal('click.trigger="clicks = clicks + 1"')), {
    open: true,
    clicks: 0,
  });
  await click(dialog().getByText('Some text'));
  expect((dialog().element() as HTMLElement).isContentEditable).toBe(false);
  await click(button('Close dialog'));
  await expectFreePage();
  expect([state.open, state.clicks, host.querySelector(':checked, details:not([open])')]).toEqual([false, 2, null]);
  expect(location.hash).not.toBe('#followed');
});

test('it stays usable when a fieldset around it is disabled later', async () => {
  const { state } = await start(`<fieldset disabled.bind="saving">${modal()}</fieldset>`, {
    open: true,
    saving: false,
  });
  await click(button('Save'));
  button('Save').element().focus();
  state.saving = true;
  await settled();
  await expectFocus(button('Save'));
  await click(button('Close dialog'));
  await expectFreePage();
});

test.for([false, true])('a reset does not move it, and a class of the app does (shadow: %s)', async shadow => {
  const { state, host } = await start(
    modal('placement.bind="placement"'),
    { open: true, placement: 'center' },
    { shadow },
  );
  const reset = (host.shadowRoot ?? host).appendChild(document.createElement('style'));
  reset.textContent = `${css} *, dialog { margin: 0; padding: 0; border: 0; animation: none }`;
  const gaps = () => {
    const { top, right, bottom, left } = dialog().element().getBoundingClientRect();
    return { top, right: innerWidth - right, bottom: innerHeight - bottom, left };
  };
  expect(gaps().left).toBeCloseTo(gaps().right, -1);
  expect(gaps().top).toBeCloseTo(gaps().bottom, -1);
  for (const [placement, edge] of Object.entries({ start: 'left', end: 'right', bottom: 'bottom' })) {
    state.placement = placement;
    await expect.poll(() => gaps()[edge]).toBeCloseTo(0, 0);
  }
  reset.textContent += '.a11y-dialog { margin-top: 7px }';
  expect(gaps().top).toBe(7);
});

test('on paper it has its full height, and the page behind is left out', async context => {
  skipIn(context, ['firefox', 'webkit'], 'Only Chromium can be told to use print styles.');
  addStyle('html, body { height: 100%; overflow: hidden }');
  await start('<a11y-modal-dialog open title="Terms"><p repeat.for="line of 120">Term ${line}</p></a11y-modal-dialog>');
  const behind = addToBody('aside');
  await expectInert(behind);
  await cdp().send('Emulation.setEmulatedMedia', { media: 'print' });
  onTestFinished(() =>
    cdp()
      .send('Emulation.setEmulatedMedia', { media: '' })
      .then(() => {}),
  );

  const box = dialog().element();
  await expect.poll(() => getComputedStyle(box).position).toBe('absolute');
  expect(box.clientHeight).toBe(box.scrollHeight);
  expect(document.documentElement.scrollHeight).toBeGreaterThanOrEqual(box.clientHeight);
  expect([getComputedStyle(document.body).overflowY, behind.checkVisibility()]).toEqual(['visible', false]);
});

test.for(['div', 'label'])('hot reload leaves one dialog and a usable page (inside a %s)', async around => {
  const template = `<button click.trigger="open = true">Edit</button><${around}>${modal()}</${around}>`;
  let app = await start(template, { open: true });
  for (let reloads = 0; reloads < 2; reloads++) {
    // The old controllers stay active, and only their nodes go.
    const old = app;
    old.host.remove();
    app = await start(template, { open: true });
    await expectFocus(field('Street'));
    await expectDialogs(1);
    expect(old.state.open, 'the old element writes nothing back').toBe(true);
    old.state.open = false;
    await settled();
    old.state.open = true;
    await settled();
    await expectDialogs(1);
  }
  await press('Escape');
  await expectFreePage();
  await click(button('Edit'));
  await expectFocus(field('Street'));
});

test('one whose host comes back to the page opens again', async () => {
  const { host } = await start(modal(), { open: true });
  host.remove();
  await expectFreePage();
  document.body.append(host);
  await expectFocus(field('Street'));
});

test("the dialog's own stylesheet dresses a prompt's buttons, under a layered reset too", async () => {
  addStyle(`@layer base { * { padding: 0; border: 0; background: none } } ${css}`);
  const { container } = await start('');
  void container.get(IPrompts).confirm('Go on?');
  await expect.element(page.getByRole('alertdialog')).toBeVisible();
  const [confirm, cancel] = ['OK', 'Cancel'].map(name => getComputedStyle(button(name).element()));
  expect(confirm!.backgroundColor).not.toBe(cancel!.backgroundColor);
  expect([cancel!.paddingLeft, cancel!.borderTopWidth]).toEqual(['16px', '1px']);
});

test('tab lists behind it have their role again once it is gone', async () => {
  const tabs = '<div role="tablist"><button role="tab" aria-selected="true">Overview</button></div>';
  const { host } = await start(tabs + modal(), { open: true });
  const list = host.querySelector('div')!;
  await expectInert(list);
  await press('Escape');
  await expectFreePage();
  await expect.poll(() => list.role).toBe('tablist');
});
