import { eventually, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { expectAt, expectRows, item, names, renderTree } from './support.ts';

const many = (count: number) => Array.from({ length: count }, (_, id) => ({ id, name: `Row ${id}` }));

const expectFocusInView = (tree: HTMLElement) =>
  eventually(() => {
    const focused = document.activeElement!.getBoundingClientRect();
    const box = tree.getBoundingClientRect();
    expect(focused.top).toBeGreaterThanOrEqual(Math.max(0, box.top) - 1);
    expect(focused.bottom).toBeLessThanOrEqual(Math.min(innerHeight, box.bottom) + 1);
  });

test('100,000 rows with no height set render a screenful, and End reaches the last', async () => {
  const { tree } = await renderTree('', { items: many(100_000) });
  await press('Tab', 'End', 'ArrowUp');
  await expectAt('Row 99998');
  await expectFocusInView(tree);
  expect(names().length).toBeLessThan(100);
});

test('the focused row outlasts a scroll far away, and the next key brings it back', async () => {
  const { tree } = await renderTree('style="height: 200px"', { items: many(10_000) });
  await press('Tab', 'ArrowDown');
  tree.scrollTop = tree.scrollHeight;
  await eventually(() => expect(names()).toContain('Row 9999'));
  await expectAt('Row 1');
  await press('ArrowDown');
  await expectAt('Row 2');
  await expectFocusInView(tree);
});

test('a branch that opens above the view moves nothing on screen', async () => {
  const items = [{ id: 'top', name: 'Top', children: many(500) }, ...many(1000).slice(500)];
  const { state } = await renderTree('style="height: 200px"', { items });
  await press('Tab', 'End');
  await expectAt('Row 999');
  const top = () => document.activeElement!.getBoundingClientRect().top;
  const before = top();
  state.expanded = ['top'];
  await expectRows('[aria-expanded=false]', []);
  await eventually(() => expect(document.querySelector('[role=tree]')!.scrollHeight).toBeGreaterThan(20_000));
  expect(Math.abs(top() - before)).toBeLessThanOrEqual(1);
});

test('a tree 1,000 levels deep is walked and checked', async () => {
  const ids = Array.from({ length: 999 }, (_, index) => `Level ${999 - index}`);
  const items = [ids.reduce((child, id) => item(id, child), item('Leaf'))];
  const { state } = await renderTree('selection="checkbox"', { items, expanded: ids });
  await press('Tab', 'End', 'Space');
  await expectAt('Leaf');
  await expectRows('[aria-level="1000"]', ['Leaf']);
  expect(state.selected).toHaveLength(1000);
});

test('Page Down passes about a screenful, and a tree that is taller than the page scrolls the page', async () => {
  const { tree } = await renderTree('style="height: 240px"', { items: many(150) });
  await press('Tab', 'PageDown');
  await expectAt('Row 9');
  tree.style.height = '';
  await press('End');
  await expectAt('Row 149');
  await expectFocusInView(tree);
});
