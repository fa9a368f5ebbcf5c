import { click, press, settled } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectAt, expectRows, item, renderTree, row } from './support.ts';

test('rows tell their level, place and state, and only a branch has aria-expanded', async () => {
  const { tree } = await renderTree('', { expanded: ['Fruit', 'Water'] });
  const facts = [...tree.querySelectorAll('[role=treeitem]')].map(element =>
    ['level', 'posinset', 'setsize', 'expanded', 'selected'].map(name => element.getAttribute(`aria-${name}`)).join(),
  );
  expect(facts).toEqual(['1,1,3,true,', '2,1,3,,', '2,2,3,false,', '2,3,3,,', '1,2,3,false,', '1,3,3,,']);
  const left = (name: string) => row(name).element().firstElementChild!.getBoundingClientRect().left;
  expect(left('Apple')).toBeGreaterThan(left('Fruit'));
});

test('arrows open, enter, leave and close branches, and the tree is one Tab stop', async () => {
  const { state, events } = await renderTree();
  await press('Tab', 'ArrowUp', 'ArrowRight');
  expect(events).toEqual([['toggle', { item: state.items[0], expanded: true }]]);
  await press('ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  await expectAt('Currant');
  await press('ArrowLeft', 'ArrowLeft');
  await expectAt('Berries');
  expect(state.expanded).toEqual(['Fruit']);
  await press('End', 'ArrowDown');
  await expectAt('Water');
  await press('Tab');
  await expect.element(page.getByRole('button', { name: 'After' })).toHaveFocus();
  await press('Shift+Tab', 'Home', 'Shift+Tab');
  await expect.element(page.getByRole('button', { name: 'Before' })).toHaveFocus();
});

test('a CSS direction on an ancestor mirrors the arrows', async () => {
  const { host } = await renderTree();
  host.style.direction = 'rtl';
  await press('Tab', 'ArrowLeft');
  await expect.element(row('Fruit')).toHaveAttribute('aria-expanded', 'true');
  await press('ArrowRight');
  await expect.element(row('Fruit')).toHaveAttribute('aria-expanded', 'false');
});

test('an asterisk opens the siblings that the app does not veto', async () => {
  const { state, tree } = await renderTree();
  tree.addEventListener(
    'a11y-toggle',
    (event: CustomEvent) => event.detail.item.id === 'Fruit' && event.preventDefault(),
  );
  await press('Tab', '*');
  expect(state.expanded).toEqual(['Grain']);
});

test('letters find a visible row, blind to accents, and those of an input method do not', async () => {
  await renderTree('', { items: [item('Apple', item('Egg')), item('Éclair'), item('Elder')] });
  await press('Tab', 'e');
  await expectAt('Éclair');
  const composing = new KeyboardEvent('keydown', { key: 'ArrowDown', isComposing: true, bubbles: true });
  document.activeElement!.dispatchEvent(composing);
  await settled();
  await expectAt('Éclair');
});

test('with no selection, Enter and a click activate a row and toggle a branch', async () => {
  const { state, events } = await renderTree();
  await press('Tab', 'Enter');
  await click(row('Apple'));
  expect(events.map(([type, { item }]) => `${type} ${item.id}`)).toEqual([
    'activate Fruit',
    'toggle Fruit',
    'activate Apple',
  ]);
  expect(state.selected).toEqual([]);
});

test('a control in the item slot keeps its keys and its clicks', async () => {
  const slot = '<span au-slot="item">${$host.item.name} <input aria-label="Note on ${$host.text}"></span>';
  const { events } = await renderTree('selection="multiple"', {}, slot);
  const input = page.getByRole('textbox', { name: 'Note on Grain' });
  await click(input);
  await press('w', 'Space', 'Home', 'ArrowRight');
  await expect.element(input).toHaveValue('w ');
  await expect.element(input).toHaveFocus();
  await expectRows('[aria-expanded=true]', []);
  expect(events).toEqual([]);
});
