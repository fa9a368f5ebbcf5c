import { click, press, settled } from '@tools/test-kit';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  addStyle,
  addToBody,
  button,
  dialog,
  expectDialogs,
  expectFocus,
  expectFreePage,
  expectInert,
  field,
  isLocked,
  start,
} from './support.ts';

const simple = (name: string) => `
  <button click.trigger="open = true">Open ${name}</button>
  <a11y-modal-dialog open.bind="open" title="${name}"><input aria-label="In ${name}"></a11y-modal-dialog>`;

test('before the page turns inert, nothing on it can be clicked or tabbed to', async () => {
  const { state } = await start(
    `
    <button click.trigger="clicks = clicks + 1">Page</button>
    <a11y-modal-dialog open.bind="open" title="Address" dismiss="none"><input aria-label="Street"></a11y-modal-dialog>`,
    { open: false, clicks: 0 },
  );
  const behind = button('Page').element();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  state.open = true;
  await settled();
  await click(behind, { force: true });
  await press('Tab');
  expect([state.clicks, behind.closest('[inert]'), document.activeElement]).toEqual([
    0,
    null,
    field('Street').element(),
  ]);
  vi.runOnlyPendingTimers();
  expect(behind).toHaveAttribute('inert');
});

test("late siblings turn inert, marked ones do not, and the app's own inert is kept", async () => {
  const [own, later, exempt] = [addToBody('aside'), addToBody('aside'), addToBody('aside')];
  own.inert = true;
  exempt.dataset.a11yNeverInert = '';
  const { state, host } = await start(simple('A'), { open: true }, { shadow: true });
  await expectInert(host.shadowRoot!.querySelector('button')!);
  const added = addToBody('aside');
  await expectInert(added);
  added.inert = false;
  await expectInert(added);
  later.inert = true;
  expect(exempt.inert).toBe(false);
  state.open = false;
  await settled();
  expect([own.inert, later.inert, added.inert]).toEqual([true, true, false]);
});

test.for(['', 'html { overflow-y: scroll }', 'html, body { height: 100% } body { overflow-x: hidden }'])(
  'with dialogs of two apps closed in any order, the page is locked, unshifted and then as it was: %s',
  async css => {
    addStyle(css);
    const [first, second] = [await start(simple('A'), { open: false }), await start(simple('B'), { open: false })];
    const [tall, fixed] = [addToBody('div'), addToBody('div')];
    tall.style.height = '3000px';
    fixed.style.cssText = 'position: fixed; top: 0; right: 0; width: 10px';
    button('Open A').element().focus();
    scrollTo(0, 500);
    onTestFinished(() => scrollTo(0, 0));
    const layout = () => [scrollY, tall.getBoundingClientRect().toJSON(), fixed.getBoundingClientRect().left];
    const before = layout();

    first.state.open = true;
    await expectFocus(field('In A'));
    second.state.open = true;
    await expectFocus(field('In B'));
    first.state.open = false;
    await expectDialogs(1);
    await expectInert(tall);
    await press('PageDown');
    expect([isLocked(), ...layout()]).toEqual([true, ...before]);
    await expectFocus(field('In B'));

    second.state.open = false;
    await expectFreePage();
    await expectFocus(button('Open A'));
    expect(layout()).toEqual(before);
  },
);

test("the app's native modal works above ours, and ours above that", async () => {
  const { state, host } = await start(
    `
    <dialog ref="native" aria-label="Native"><button click.trigger="above = true">More</button></dialog>
    <a11y-modal-dialog open title="Below"><button click.trigger="native.showModal()">Native</button></a11y-modal-dialog>
    <a11y-modal-dialog open.bind="above" title="Above"><input aria-label="Name"></a11y-modal-dialog>`,
    { above: false, native: null! as HTMLDialogElement },
  );
  await expectInert(host.querySelectorAll('a11y-modal-dialog')[1]!);
  await click(button('Native'));
  await click(button('More'));
  await click(field('Name'));
  await press('Escape');
  await expectFocus(button('More'));
  expect([state.above, state.native.open]).toEqual([false, true]);
  await press('Escape');
  await expectFocus(button('Native'));
  await expectInert(host.querySelectorAll('a11y-modal-dialog')[1]!);

  await press('Enter');
  await click(button('More'));
  await expectFocus(field('Name'));
  state.native.close();
  await click(field('Name'));
  await expectFocus(field('Name'));
});

test.for(['hidden', 'inert', 'popover', 'style="visibility: hidden"'])(
  'one declared in a %s ancestor is usable, and keeps its direction and theme',
  async hiding => {
    const { state } = await start(
      `
    <button click.trigger="open = true">Edit</button>
    <div ${hiding} dir="rtl" data-a11y-theme="dark"><p><a11y-modal-dialog open.bind="open" title="Address"><input aria-label="Street"></a11y-modal-dialog></p></div>`,
      { open: false },
    );
    await click(button('Edit'));
    await click(field('Street'));
    expect(dialog().element().matches(':dir(rtl)[data-a11y-theme=dark]')).toBe(true);
    await press('Escape');
    await expectDialogs(0);
    await expectFocus(button('Edit'));
    expect(state.open).toBe(false);
  },
);

test('it stays usable when an ancestor is moved or hidden while it is open', async () => {
  const { state } = await start(
    `
    <section repeat.for="row of rows" show.bind="isShown">
      <a11y-modal-dialog open.to-view="row === 2" title="Row"><input aria-label="Street"><input aria-label="City"></a11y-modal-dialog>
    </section>`,
    { rows: [1, 2, 3], isShown: true },
  );
  await press('Tab');
  for (const change of [{ rows: [3, 1, 2] }, { rows: [2, 3, 1] }, { isShown: false }]) {
    Object.assign(state, change);
    await settled();
    await expectFocus(field('City'));
    expect(dialog().element().matches(':popover-open')).toBe(true);
  }
  await click(field('Street'));
});

test('it stays usable when a stylesheet hides an ancestor', async () => {
  await start(
    '<section><a11y-modal-dialog open title="Address"><input aria-label="Street"></a11y-modal-dialog></section>',
  );
  await expectInert(addToBody('aside'));
  addStyle('section { display: none }');
  await click(field('Street'));
  await expectFocus(field('Street'));
});

test('a caret that reading left in the page goes as that turns inert, and selected text stays', async () => {
  const { host, state } = await start(
    '<p>Some text</p><a11y-modal-dialog open.bind="open" title="Edit"><button>Done</button></a11y-modal-dialog>',
    { open: false },
  );
  const paragraph = host.querySelector('p');
  const selection = getSelection();

  for (const length of [0, 4]) {
    // In the same task as the focus, and so before the page turns inert however slow the machine is.
    const select = () =>
      queueMicrotask(() => selection.setBaseAndExtent(paragraph.firstChild, 0, paragraph.firstChild, length));
    document.addEventListener('focusin', select, { once: true });
    state.open = true;
    await expect.poll(() => paragraph.closest('[inert]')).not.toBeNull();
    expect(selection.rangeCount > 0 && selection.getRangeAt(0).intersectsNode(paragraph)).toBe(length > 0);
    state.open = false;
    await expectDialogs(0);
  }
});
