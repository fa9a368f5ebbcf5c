import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { addStyle, button, expectDialogs, expectFocus, expectFreePage, expectInert, field, start } from './support.ts';

test('focus starts on initial-focus, else autofocus, else the first control, and touches nothing on the way', async () => {
  const { state } = await start(
    `
    <a11y-modal-dialog open.bind="open" title="Address" initial-focus.bind="initial">
      <input aria-label="Street" focus.trigger="visits = visits + 1"><input aria-label="City" if.bind="hasCity" autofocus><input aria-label="Code" id="code">
    </a11y-modal-dialog>`,
    { open: true, initial: '#code', hasCity: true, visits: 0 },
  );
  await expectFocus(field('Code'));
  for (const [change, name] of [
    [{ initial: '#missing' }, 'City'],
    [{ hasCity: false }, 'Street'],
  ] as const) {
    expect(state.visits).toBe(0);
    state.open = false;
    await expectDialogs(0);
    Object.assign(state, change, { open: true });
    await expectFocus(field(name));
  }
});

test('Tab goes round inside, and focus stays when the focused control is removed', async () => {
  const { state } = await start(
    `
    <button>Page</button>
    <a11y-modal-dialog open title="Address" dismiss.bind="dismiss"><input aria-label="Street" if.bind="hasField"></a11y-modal-dialog>`,
    { hasField: true, dismiss: 'any' },
  );
  await press('Tab', 'Tab');
  await expectFocus(field('Street'));
  await press('Shift+Tab');
  await expectFocus(button('Close dialog'));
  state.dismiss = 'none';
  await expectFocus(field('Street'));
  state.hasField = false;
  await expectFocus(page.getByRole('dialog'));
  await press('Tab');
  await expectFocus(page.getByRole('dialog'));
});

test('a tall dialog fits the window, starts at its top and scrolls', async () => {
  await start(
    '<a11y-modal-dialog open title="Terms"><p style="height: 3000px">Text</p><button>Agree</button></a11y-modal-dialog>',
  );
  const box = page.getByRole('dialog').element();
  await expectFocus(page.getByRole('heading', { name: 'Terms' }));
  expect([box.scrollTop, box.getBoundingClientRect().height <= innerHeight]).toEqual([0, true]);
  await press('Tab');
  await expectFocus(button('Agree'));
  await expect.poll(() => box.scrollTop).toBeGreaterThan(2000);
});

test('a sheet that slides in from below the window starts on its first control', async () => {
  addStyle('dialog { animation: rise 0.2s } @keyframes rise { from { translate: 0 100vh } }');
  await start('<a11y-modal-dialog open title="Filters"><a>No link</a><input aria-label="Team"></a11y-modal-dialog>');
  await expectFocus(field('Team'));
});

test('when the opener is gone, focus goes to return-focus, else to a neighbour', async () => {
  const { state } = await start(
    `
    <h1>Files</h1>
    <ul><li repeat.for="name of names"><button click.trigger="$parent.open = true">\${name}</button></li></ul>
    <a11y-modal-dialog open.bind="open" title="Delete" return-focus.bind="target"></a11y-modal-dialog>`,
    { open: false, names: ['A', 'B', 'C'], target: '' },
  );
  for (const [name, target, next] of [
    ['B', '', button('C')],
    ['C', 'h1', page.getByRole('heading', { name: 'Files' })],
  ] as const) {
    await click(button(name));
    await expectFocus(button('Close dialog'));
    Object.assign(state, { target, open: false, names: state.names.filter(other => other !== name) });
    await expectFocus(next);
  }
});

test('with no opener focus goes to the first control, and a move by the app is left alone', async () => {
  const { state } = await start(
    '<button>First</button><input aria-label="Search"><a11y-modal-dialog open.bind="open" title="Welcome"></a11y-modal-dialog>',
    { open: true },
  );
  const search = document.querySelector('input')!;
  await press('Escape');
  await expectFreePage();
  expect(document.activeElement).not.toBe(document.body);

  button('First').element().focus();
  state.open = true;
  await expectInert(search);
  state.open = false;
  search.focus();
  await expectFreePage();
  await expectFocus(field('Search'));
});

test('one Escape closes one dialog, and focus returns to the control that opened it', async () => {
  const { state } = await start(
    `
    <button click.trigger="outer = true">Share</button>
    <a11y-modal-dialog open.bind="outer" title="Share">
      <input aria-label="Note"><button click.trigger="inner = true">Invite</button>
      <a11y-modal-dialog open.bind="inner" title="Invite"><input aria-label="Email"></a11y-modal-dialog>
    </a11y-modal-dialog>`,
    { outer: false, inner: false },
  );
  await click(button('Share'));
  const invite = button('Invite').element();
  await click(invite);
  await expectFocus(field('Email'));
  await expectInert(invite);
  await press('Escape');
  await expectFocus(button('Invite'));
  expect([state.outer, state.inner]).toEqual([true, false]);

  await press('Enter');
  await expectFocus(field('Email'));
  state.outer = false;
  await expectFreePage();
  await expectFocus(button('Share'));
});

test('a dialog that replaces another returns focus to the first opener', async () => {
  const { state } = await start(
    `
    <button>Other</button><button click.trigger="first = true">Start</button>
    <a11y-modal-dialog open.bind="first" title="One"></a11y-modal-dialog>
    <a11y-modal-dialog open.bind="second" title="Two"><input aria-label="Name"></a11y-modal-dialog>`,
    { first: false, second: false },
  );
  for (const change of [
    { first: false, second: true },
    { second: true, first: false },
  ]) {
    await click(button('Start'));
    await expectFocus(button('Close dialog'));
    Object.assign(state, change);
    await settled();
    await expectFocus(field('Name'));
    await press('Escape');
    await expectFreePage();
    await expectFocus(button('Start'));
  }
});
