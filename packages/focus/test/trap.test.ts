import { click, deepActiveElement, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { button, expectFocus, expectVisits, focusedName, shadowElement, start } from './support.ts';

const trapped = (content, options = 'active.bind: on') =>
  `<button click.trigger="on = true">Open</button><div aria-label="Trap" role="group" a11y-focus-trap="${options}">${content}</div><button id="out">Out</button>`;

test('Tab goes round in both directions, and focus returns when it ends', async () => {
  const { state, host } = await start(trapped('<button>A</button><button>B</button>'), { on: false });
  await expectVisits('Tab', 'Open');
  await expectVisits('Enter', 'A');
  await expectVisits('Tab', 'B', 'A');
  await expectVisits('Shift+Tab', 'B', 'A');
  expect(host.querySelector('[role=group]').children).toHaveLength(2);
  state.on = false;
  await expectFocus('Open');
  await expectVisits('Tab', 'A', 'B', 'Out');
});

test('initial and restore take targets, and restore can be turned off', async () => {
  const { state } = await start(
    trapped('<button>A</button><h2>Title</h2>', 'active.bind: on; initial: h2; restore.bind: restore'),
    { on: false, restore: '#out' },
  );
  await button('Open').click();
  await expectFocus('Title');
  await expectVisits('Tab', 'A');
  state.on = false;
  await expectFocus('Out');
  Object.assign(state, { restore: 'false', on: true });
  await expectFocus('Title');
  state.on = false;
  await settled();
  expect(focusedName()).toBe('Title');
});

test('Tab visits slotted and shadow controls in rendered order', async () => {
  const card = shadowElement(
    'x-card',
    '<button>Head</button><slot name="top"></slot><slot></slot><button>Foot</button>',
  );
  await start(
    trapped('<x-card><button>Body</button><button slot="top">Top</button></x-card>'),
    { on: true },
    { register: [card] },
  );
  await expectFocus('Head');
  await expectVisits('Tab', 'Top', 'Body', 'Foot', 'Head');
  await expectVisits('Shift+Tab', 'Foot');
});

test('Tab passes through an iframe at the edge, in both directions', async () => {
  const { host } = await start(
    trapped('<button>A</button><iframe title="Frame" srcdoc="<button>In</button>"></iframe>'),
    { on: true },
  );
  const frame = host.querySelector('iframe');
  await expect.poll(() => frame.contentDocument.querySelector('button')).not.toBeNull();
  for (const key of ['Tab', 'Shift+Tab']) {
    await expectVisits(key, 'Frame');
    // Engines differ in whether the frame's document is a stop of its own.
    for (let count = 0; count < 3 && focusedName() === 'Frame'; count++) await press(key);
    await expectFocus('A');
  }
});

test("Tab passes through a video's controls", async () => {
  await start(trapped('<button>A</button><video aria-label="Film" controls tabindex="0"></video>'), { on: true });
  await expectVisits('Tab', 'Film');
  for (let count = 0; count < 10 && focusedName() === 'Film'; count++) await press('Tab');
  await expectFocus('A');
});

test('controls that come and go are picked up, and with none the trap holds focus itself', async () => {
  const { state } = await start(trapped('<button repeat.for="name of names">${name}</button>'), {
    on: true,
    names: ['A'],
  });
  state.names.push('B');
  await expectVisits('Tab', 'B');
  state.names.pop();
  await expectFocus('A');
  state.names.pop();
  await expectFocus('Trap');
  await expectVisits('Tab', 'Trap');
  await expectVisits('Shift+Tab', 'Trap');
  state.names.push('C', 'D');
  await expectVisits('Shift+Tab', 'D');
});

test('a positive tabindex, a radio group and a stopped keydown open no way out', async () => {
  const { state } = await start(
    trapped(`
    <button>A</button><button if.bind="ordered" tabindex="1">First</button>
    <div keydown.trigger:stop><input type="radio" name="r" aria-label="One" checked><input type="radio" name="r" aria-label="Two"></div>`),
    { on: true, ordered: true },
  );
  await expectFocus('First');
  await expectVisits('Tab', 'A', 'One', 'First');
  state.ordered = false;
  await expectVisits('Tab', 'A', 'One', 'A');
});

test('entering and turning round pass over all that Tab would not visit', async () => {
  const unvisited = `<a>No link</a><input type="hidden"><fieldset disabled><button>Off</button></fieldset><p inert><button>Inert</button></p>
    <audio></audio><button tabindex="-1">Minus</button><button style="visibility: hidden">Unseen</button>`;
  await start(
    trapped(`${unvisited}
    <input type="radio" name="r" aria-label="One"><input type="radio" name="r" aria-label="Two" checked>
    <details><summary>More</summary><button>Folded</button></details>${unvisited}<video></video>`),
    { on: true },
  );
  await expectFocus('Two');
  await expectVisits('Shift+Tab', 'More', 'Two');
});

test('an editable region and a player are entered and turned round to', async () => {
  await start(
    trapped(
      '<p contenteditable="false">Text</p><div contenteditable aria-label="Note"></div><audio controls aria-label="Voice"></audio>',
    ),
    { on: true },
  );
  await expectFocus('Note');
  await expectVisits('Shift+Tab', 'Voice');
});

test('a radio group with nothing checked is entered', async () => {
  await start(
    trapped(
      '<input type="radio" name="r" aria-label="One"><input type="radio" name="r" aria-label="Two"><button>A</button>',
    ),
    { on: true },
  );
  await expectFocus('One');
  await expectVisits('Tab', 'A', 'One');
});

test.for([false, true])(
  'focus that is put outside comes back, and Tab after a click on the background goes in (shadow root: %s)',
  async shadow => {
    await start(trapped('<button>A</button><button>B</button>'), { on: true }, { shadow });
    await expectVisits('Tab', 'B');
    await button('Out').click();
    await expectFocus('B');
    await click({ x: 900, y: 600 });
    await expectVisits('Tab', 'A');
  },
);

test('traps nest, also when both start at once', async () => {
  const { state } = await start(
    trapped(
      '<button click.trigger="inner = true">A</button><div if.bind="inner" a11y-focus-trap><button>X</button><button>Y</button></div>',
    ),
    { on: true, inner: true },
  );
  await expectFocus('X');
  await expectVisits('Tab', 'Y', 'X');
  state.inner = false;
  await expectFocus('A');
  await expectVisits('Enter', 'X');
  state.inner = false;
  await expectFocus('A');
  await expectVisits('Tab', 'A');
});

test('it returns to a clicked button that took no focus, as in Safari', async () => {
  const { state } = await start(
    '<button mousedown.trigger:prevent click.trigger="on = true">Open</button><button>Other</button><div if.bind="on" a11y-focus-trap><button>A</button></div>',
    { on: false },
  );
  await button('Open').click();
  await expectFocus('A');
  state.on = false;
  await expectFocus('Open');
});

test('when the opener goes, before or just after, focus goes to its neighbour', async () => {
  const { state } = await start(
    `
    <p repeat.for="name of names"><button click.trigger="$parent.on = true">\${name}</button></p>
    <div if.bind="on" a11y-focus-trap><button>Inside</button></div>`,
    { on: false, names: ['A', 'B', 'C', 'D'] },
  );
  await button('B').click();
  await expectFocus('Inside');
  state.names.splice(1, 1);
  state.on = false;
  await expectFocus('C');

  await expectVisits('Enter', 'Inside');
  state.on = false;
  await expectFocus('C');
  state.names.splice(1, 1);
  await expectFocus('D');
});

test("it stands back for the app's own modal", async () => {
  const { host } = await start(
    `${trapped('<button>A</button>')}<dialog><button>X</button><button>Y</button></dialog>`,
    { on: true },
  );
  host.querySelector('dialog').showModal();
  await expectVisits('Tab', 'Y');
  await press('Escape');
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
  expect(deepActiveElement()).toBe(button('A').element());
});

test('focus that will not stay anywhere, as in a page that Firefox is leaving, does not hang the page', async () => {
  const { host } = await start(trapped('<button>A</button>'), { on: true });
  await expectFocus('A');
  let refusals = 0;
  // The limit makes a failure of what would be a hang.
  host.addEventListener('focusin', event => ++refusals < 100 && event.target.blur());
  host.querySelector('#out').focus();
  await settled();
  expect(refusals).toBeGreaterThan(0);
  expect(refusals).toBeLessThan(10);
});
