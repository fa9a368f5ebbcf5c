import { TreeConfiguration } from '@aurelia-a11y/tree';
import { renderInTestDom } from '@tools/hosts';
import { expect, test, vi } from 'vitest';

test('a tree follows a click and an arrow with no set-up', async () => {
  const items = [{ id: 1, name: 'Fruit', children: [{ id: 2, name: 'Apple' }] }];
  const template = '<a11y-tree label="Food" items.bind="items"></a11y-tree>';
  const { host } = await renderInTestDom(template, [TreeConfiguration], { items });
  const fruit = host.querySelector<HTMLElement>('[role=treeitem]');
  fruit.click();
  fruit.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
  await vi.waitFor(() => expect(document.activeElement.textContent.trim()).toBe('Apple'));
});
