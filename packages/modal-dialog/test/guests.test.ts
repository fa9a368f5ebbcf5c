import { FocusConfiguration } from '@aurelia-a11y/focus';
import { ModalDialogConfiguration } from '@aurelia-a11y/modal-dialog';
import { Aurelia, CustomElement, StandardConfiguration } from '@aurelia/runtime-html';
import { click, press, reachablePoint, settled } from '@tools/test-kit';
import { expect, onTestFinished, test } from 'vitest';
import {
  addStyle,
  addToBody,
  backdrop,
  button,
  expectDialogs,
  expectFocus,
  expectFreePage,
  expectInert,
  field,
  start,
} from './support.ts';

const markup = `
  <button click.trigger="open = true">Edit</button>
  <a11y-modal-dialog open.bind="open" title="Trip" dismiss.bind="dismiss">
    <input aria-label="Date"><button click.trigger="inner = true">More</button>
  </a11y-modal-dialog>
  <a11y-modal-dialog open.bind="inner" title="Inner"><input aria-label="Note"></a11y-modal-dialog>`;

const floating = 'position: fixed; z-index: 9999; top: 20px; left: 20px;';

function addPopup(style = floating, parent?: Element) {
  const popup = addToBody('div');
  popup.style.cssText = style;
  const day = popup.appendChild(document.createElement('button'));
  day.textContent = '14';
  const clicks: Event[] = [];
  day.onclick = event => clicks.push(event);
  parent?.append(popup);
  return { popup, day, clicks };
}

async function openDialog() {
  const app = await start(markup, { open: false, inner: false, dismiss: 'any' });
  await click(button('Edit'));
  await expectInert(app.host.querySelector('button')!);
  return app;
}

test.for([floating, 'position: fixed; z-index: 9999', 'position: absolute; top: 340px; left: 480px'])(
  'a popup that is appended to body takes a click, and is left as it was: %s',
  async style => {
    const { state } = await openDialog();
    const { popup, day, clicks } = addPopup(style);
    const before = popup.outerHTML;
    await click(day);
    expect([clicks.length, state.open]).toEqual([1, true]);
    state.open = false;
    await expectFreePage();
    await expectFocus(button('Edit'));
    expect(popup.outerHTML).toBe(before);
  },
);

test.for(['', 'body { position: relative; margin: 30px }'])('it keeps its place and look: %s', async css => {
  addStyle(`${css} body { color: teal } .picker { display: block; padding-left: 3px; background: gold }`);
  await openDialog();
  const { popup, day } = addPopup('position: absolute; top: 100px; left: 50px');
  popup.className = 'picker';
  const look = () => {
    const { color, backgroundColor, borderTopWidth, padding, overflow } = getComputedStyle(popup);
    return [popup.getBoundingClientRect().toJSON(), color, backgroundColor, borderTopWidth, padding, overflow];
  };
  const before = look();
  await click(day);
  expect(look()).toEqual(before);
});

test.for(['body', 'the page'])("a password manager's popover in %s takes a click", async place => {
  const { state, host } = await openDialog();
  const { popup, day, clicks } = addPopup(
    '',
    place === 'body' ? undefined : host.querySelector('a11y-modal-dialog:last-child')!,
  );
  popup.popover = 'manual';
  popup.showPopover();
  await click(day);
  expect([clicks.length, state.open, popup.popover]).toEqual([1, true, 'manual']);
});

test.for(['display: none', 'visibility: hidden', 'opacity: 0; transition: opacity 50ms'])(
  'one that waited in a wrapper with %s can be used once a class shows it',
  async hiding => {
    addStyle(`.picker { ${hiding} } .picker.open { display: block; visibility: visible; opacity: 1 }`);
    const { popup, day, clicks } = addPopup(floating, addToBody('div'));
    popup.className = 'picker';
    const { state } = await openDialog();
    popup.classList.add('open');
    await click(day);
    expect([clicks.length, state.open]).toEqual([1, true]);
  },
);

test('so can one that the content shows as it attaches', async () => {
  const { state } = await start(
    `<a11y-modal-dialog open.bind="open" title="Trip">
      <div portal style="${floating}"><button click.trigger="isPicked = true">14</button></div>
    </a11y-modal-dialog>`,
    { open: false, isPicked: false },
  );
  state.open = true;
  await expectInert(addToBody('aside'));
  await click(button('14'));
  expect([state.isPicked, state.open]).toEqual([true, true]);
});

test('the page stays inert, also when it is rendered afresh', async () => {
  const header = addPopup();
  header.popup.className = 'header';
  await openDialog();
  const fresh = header.popup.cloneNode(true) as HTMLElement;
  onTestFinished(() => fresh.remove());
  fresh.inert = false;
  await expectInert(header.popup);
  header.popup.replaceWith(fresh);
  await expectInert(fresh);
  await expectInert(addPopup('').popup);
  expect(reachablePoint(fresh)).toBeUndefined();
});

test('so does what an app on body renders later', async () => {
  const template = `
    <div if.bind="hasBanner" id="banner" style="${floating}"><button>Banner</button></div>
    <a11y-modal-dialog open title="Trip"><input aria-label="Date"></a11y-modal-dialog>`;
  const component = new (CustomElement.define(
    { name: 'body-app', template },
    class {
      hasBanner = false;
    },
  ))();
  const aurelia = new Aurelia().register(StandardConfiguration, ModalDialogConfiguration);
  onTestFinished(() => aurelia.stop(true));
  await aurelia.app({ host: document.body, component }).start();
  await expectFocus(field('Date'));
  component.hasBanner = true;
  await expectInert(document.getElementById('banner')!);
  await click(addPopup('position: fixed; bottom: 0').day);
});

test("the app's own inert keeps one out", async () => {
  await openDialog();
  const { popup, day } = addPopup();
  popup.inert = true;
  await settled();
  expect([reachablePoint(day), popup.hasAttribute('popover')]).toEqual([undefined, false]);
});

test('the mark lets in what was showing before, or lies deep in the page', async () => {
  const main = addToBody('main');
  const neighbour = main.appendChild(document.createElement('button'));
  const early = addPopup('position: fixed; top: 0; right: 0');
  early.popup.dataset.a11yNeverInert = '';
  const { state } = await openDialog();
  const deep = addPopup('position: fixed; bottom: 0', main);
  deep.popup.dataset.a11yNeverInert = '';
  await click(early.day);
  await click(deep.day);
  await expectInert(neighbour);
  expect([early.clicks.length, deep.clicks.length, state.open]).toEqual([1, 1, true]);
});

test("an outer dialog's popup is behind an inner dialog, and usable again after it", async () => {
  const { state } = await openDialog();
  const { popup, day, clicks } = addPopup();
  await click(button('More'));
  await expectInert(popup);
  await click(addPopup('position: fixed; bottom: 0').day);
  expect(state.inner).toBe(true);
  state.inner = false;
  await click(day);
  expect([clicks.length, state.open]).toEqual([1, true]);
});

test('Tab goes through it and back, and focus returns when it goes', async () => {
  const { state } = await openDialog();
  state.dismiss = 'none';
  const { popup } = addPopup();
  for (const [key, next] of [
    ['Tab', button('More')],
    ['Tab', button('14')],
    ['Tab', field('Date')],
    ['Shift+Tab', button('14')],
    ['Shift+Tab', button('More')],
  ] as const) {
    await press(key);
    await expectFocus(next);
  }
  await click(field('Date'));
  button('14').element().focus();
  await settled();
  popup.remove();
  await expectFocus(field('Date'));
});

test.for([
  ['keydown', () => press('Escape')],
  ['mousedown', () => click(backdrop)],
] as const)('a %s that closes it does not close the dialog as well', async ([type, act]) => {
  const { state } = await openDialog();
  const { popup } = addPopup();
  document.addEventListener(type, () => popup.remove(), { once: true });
  await act();
  expect([popup.isConnected, state.open]).toEqual([false, true]);
  await act();
  await expectDialogs(0);
});

test('a trap lets focus into it, and not into the page', async () => {
  await start(
    '<div a11y-focus-trap><input aria-label="Date"></div><button>Out</button>',
    {},
    { register: [FocusConfiguration] },
  );
  const { popup, day } = addPopup('position: fixed; bottom: 0');
  day.focus();
  await settled();
  await expectFocus(button('14'));
  expect(popup).not.toHaveAttribute('popover');
  button('Out').element().focus();
  await expectFocus(field('Date'));
});
