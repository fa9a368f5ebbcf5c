import { TreeConfiguration } from '@aurelia-a11y/tree';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the names, roles and states', async () => {
  const items = [{ id: 1, name: 'Fruit', children: [{ id: 2, name: 'Apple' }] }];
  const { host } = await renderOnServer(
    '<a11y-tree label="Food" items.bind="items" selection="single" selected.bind="[2]" expanded.bind="[1]"></a11y-tree>',
    [TreeConfiguration],
    { items },
  );
  const textOf = (selector: string) =>
    host.querySelector(`[role=tree][aria-label=Food] ${selector}`).textContent.trim();
  expect(textOf('[role=treeitem][aria-expanded=true]')).toBe('Fruit');
  expect(textOf('[aria-level="2"][aria-selected=true][tabindex="0"]')).toBe('Apple');
});
