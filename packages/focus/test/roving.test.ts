import { press, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { button, expectFocus, expectVisits, shadowElement, start } from './support.ts';

const items = (...names) => names.map(name => ({ name, off: false }));
const toolbar = (options = '') => `
  <div role="toolbar" aria-label="Tools" a11y-roving="${options}">
    <button repeat.for="item of items" a11y-roving-item disabled.bind="item.off" hide.bind="item.hidden">\${item.name}</button>
  </div>
  <button>Out</button>`;

test('it is one Tab stop, which stays with the last item visited', async () => {
  await start(toolbar(), { items: items('A', 'B', 'C') });
  await expectVisits('Tab', 'A');
  await expectVisits('ArrowLeft', 'C', 'B');
  await expectVisits('ArrowDown', 'B');
  await expectVisits('Tab', 'Out');
  await expectVisits('Shift+Tab', 'B');
  await expectVisits('End', 'C');
  await expectVisits('Home', 'A');
  await expectVisits('Control+ArrowRight', 'A');
});

test('orientation and wrap choose the arrows and the ends', async () => {
  const { state } = await start(toolbar('orientation.bind: way; wrap: false'), {
    way: 'VERTICAL',
    items: items('A', 'B'),
  });
  await expectVisits('Tab', 'A');
  await expectVisits('ArrowRight', 'A');
  await expectVisits('ArrowDown', 'B', 'B');
  state.way = 'both';
  await expectVisits('ArrowLeft', 'A', 'A');
});

test('arrows follow the DOM order as it changes, past disabled and hidden items', async () => {
  const { state } = await start(toolbar(), { items: items('A', 'B', 'C', 'D') });
  state.items[1].off = state.items[2].hidden = true;
  state.items.unshift(...items('New'));
  await settled();
  await expectVisits('Tab', 'New');
  await expectVisits('ArrowRight', 'A', 'D');
});

test('when the Tab stop is disabled or removed, another takes over, with focus if it had it', async () => {
  const { state } = await start(toolbar(), { items: items('A', 'B', 'C', 'D') });
  await button('B').click();
  state.items.splice(1, 1);
  await expectFocus('C');
  state.items[1].off = true;
  await expectFocus('D');
  await expectVisits('Tab', 'Out');
  state.items[2].off = true;
  await settled();
  await expectVisits('Shift+Tab', 'A');
});

test('typeahead is blind to case and accents, cycles on one letter and follows a word', async () => {
  await start(toolbar('typeahead: true'), { items: items('Apple', 'Éclair', 'egg', 'Elder flower', 'Elder tree') });
  await press('Tab');
  await expectVisits('e', 'Éclair', 'egg');
  await press('Home', ...'elder', 'Space', 't');
  await expectFocus('Elder tree');
});

test('a text field keeps the arrows until its caret is at the end', async () => {
  await start(
    '<div a11y-roving><input a11y-roving-item aria-label="Size" value="12"><button a11y-roving-item>Bold</button></div>',
  );
  await press('Tab', 'Home');
  await expectVisits('ArrowRight', 'Size', 'Size', 'Bold');
});

test('items are found through shadow roots and slots, and an inner group keeps its own', async () => {
  const group = shadowElement('x-group', '<button a11y-roving-item>B</button><slot></slot>');
  await start(
    `
    <div a11y-roving>
      <button a11y-roving-item>A</button><x-group><button a11y-roving-item>C</button></x-group>
      <div a11y-roving><button a11y-roving-item>X</button><button a11y-roving-item>Y</button></div>
    </div>`,
    {},
    { register: [group] },
  );
  await press('Tab');
  await expectVisits('ArrowRight', 'B', 'C', 'A');
  await expectVisits('ArrowLeft', 'C', 'B');
  await expectVisits('Tab', 'X');
  await expectVisits('ArrowRight', 'Y', 'X');
});

test('Tab enters a radio group at its checked item', async () => {
  await start(
    '<div role="radiogroup" a11y-roving><i role="radio" a11y-roving-item aria-checked="false">A</i><i role="radio" a11y-roving-item aria-checked="true">B</i></div>',
  );
  await expectVisits('Tab', 'B');
});

test('an item with no group warns, and stays a Tab stop', async () => {
  await start('<button a11y-roving-item>A</button>');
  expect(takeWarnings()).toEqual([expect.stringContaining('Put a11y-roving on')]);
  await expectVisits('Tab', 'A');
});

test.for(['role="toolbar"', 'role="group"', ''])('Tab enters <div %s> of mixed controls at the first', async role => {
  await start(`
    <div ${role} a11y-roving>
      <button a11y-roving-item>Bold</button>
      <span role="radiogroup"><button role="radio" aria-checked="true" a11y-roving-item>Left</button></span>
      <input type="radio" checked aria-label="Native" a11y-roving-item>
    </div>`);
  await expectVisits('Tab', 'Bold');
});

test('a toolbar that starts with native radios stays one Tab stop, whichever is checked', async () => {
  const { state } = await start(
    `<button>Before</button>
    <div role="toolbar" a11y-roving>
      <input repeat.for="name of ['A', 'B', 'C']" type="radio" name="r" aria-label.bind="name" model.bind="name" checked.bind="choice" a11y-roving-item>
      <button a11y-roving-item>Bold</button>
    </div>
    <button>After</button>`,
    { choice: 'B' },
  );
  await expectVisits('Tab', 'Before', 'B');
  await expectVisits('ArrowLeft', 'A');
  await expectVisits('Tab', 'After');
  state.choice = 'C';
  await settled();
  await expectVisits('Shift+Tab', 'C', 'Before');
});
