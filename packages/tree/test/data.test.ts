import { click, eventually, press, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { expectAt, expectRows, food, item, renderTree, row } from './support.ts';

test('focus passes from a removed row to the next sibling, the previous one and the parent', async () => {
  const items = [item('P', item('A'), item('B'), item('C')), item('Q')];
  const { state } = await renderTree('', { items, expanded: ['P'] });
  const { children } = state.items[0];
  await click(row('B'));
  children.splice(1, 1);
  await expectAt('C');
  children.pop();
  await expectAt('A');
  children.pop();
  await expectAt('P');
  await expect.element(row('P')).not.toHaveAttribute('aria-expanded');
});

test('focus survives fresh objects, a new order, an empty spell and a collapse by the app', async () => {
  const { state, tree } = await renderTree('', { expanded: ['Fruit', 'Berries'] });
  await click(row('Sloe'));
  state.items = food().reverse();
  await expectRows('[aria-level="1"]', ['Water', 'Grain', 'Fruit']);
  await expectAt('Sloe');
  state.items = [];
  await expect.element(tree).toHaveFocus();
  state.items = food();
  await expectAt('Sloe');
  state.expanded = ['Berries'];
  await expectAt('Fruit');
});

test('items that are renamed, disabled or given children in place are followed', async () => {
  const items = [{ id: 1, name: 'Old' } as Record<string, unknown>];
  await renderTree('', { items, expanded: [1] });
  items[0].name = 'New';
  items[0].disabled = true;
  await expectRows('[aria-disabled=true]', ['New']);
  items[0].children = [item('Child')];
  await expectRows('', ['New', 'Child']);
  items[0].children = [item('Other')];
  await expectRows('', ['New', 'Other']);
});

test('readers may be paths or functions, and items frozen or with private fields', async () => {
  class Secret {
    #name = 'Hidden';
    get info() {
      return { name: this.#name };
    }
  }
  const items = [Object.freeze({ code: 0, info: { name: 'Top' }, parts: Object.freeze([new Secret()]) })];
  const attributes = 'key-of="code" text-of="info.name" children-of.bind="partsOf"';
  await renderTree(attributes, { items, expanded: [0], partsOf: owner => owner.parts });
  await expectRows('', ['Top', 'Hidden']);
  await expectRows('[aria-expanded]', ['Top']);
});

const loop = item('A', item('B'));
loop.children[0].children.push(loop);

test.each([
  ['cycle', [loop], ['A', 'B']],
  ['same key', [item('A', item('A'))], ['A', 'A']],
  ['null', [item('A', null, item('B'))], ['A', 'B']],
  ['no array', [{ id: 'A', name: 'A', children: 'B' }], ['A']],
  ['no text', [{ id: 'A' }], ['']],
])('bad data warns once and the tree works: %s', async (words, items, shown) => {
  await renderTree('', { items, expanded: ['A', 'B'] });
  await expectRows('', shown);
  await press('Tab', 'ArrowLeft', 'ArrowRight');
  await expectRows('', shown);
  expect(takeWarnings()).toEqual([expect.stringContaining(words)]);
});

async function renderLazy(attributes = '') {
  const calls = [];
  const load = (_: unknown, signal: AbortSignal) =>
    new Promise((resolve, reject) => calls.push({ signal, resolve, reject }));
  const items = [{ id: 'Docs', name: 'Docs', isFolder: true }, item('Notes')];
  const app = await renderTree(`children-of.bind="load" has-children-of="isFolder" ${attributes}`, { items, load });
  return { ...app, calls };
}

test('a wait and a failure are shown and spoken, and expanding again retries', async () => {
  const { calls, spoken, state } = await renderLazy();
  await press('Tab', 'ArrowRight');
  await expectRows('[aria-busy=true]', ['Docs']);
  await eventually(() => expect(spoken).toEqual(['Loading Docs…']));
  calls[0].reject(new Error('Offline'));
  await eventually(() => expect(spoken.at(-1)).toBe('Docs could not be loaded. Expand it to try again.'));
  await expectRows('[aria-busy], [role=treeitem][aria-expanded=true]', []);
  await expect.element(row('Docs')).toHaveFocus();
  await expect.element(row('Docs').getByText('Could not be loaded')).toBeVisible();
  expect(state.expanded).toEqual([]);

  await press('ArrowRight');
  calls[1].resolve([item('Plan')]);
  await expectRows('', ['Docs', 'Plan', 'Notes']);
  await eventually(() => expect(spoken.at(-1)).toBe('Docs: 1 item'));
});

test('collapsing and stopping the app abort a load', async () => {
  const { calls, stop } = await renderLazy();
  await press('Tab', 'ArrowRight', 'ArrowLeft', 'ArrowRight');
  expect(calls.map(call => call.signal.aborted)).toEqual([true, false]);
  await stop();
  expect(calls[1].signal.aborted).toBe(true);
});

test('the children of a checked branch arrive checked', async () => {
  const { calls, state } = await renderLazy('selection="checkbox"');
  await press('Tab', 'Space', 'ArrowRight');
  calls[0].resolve([item('Plan')]);
  await expectRows('[aria-checked=true]', ['Docs', 'Plan']);
  expect(state.selected).toEqual(['Docs', 'Plan']);
});
