import '@aurelia-a11y/testing/setup';
import { findTree } from '@aurelia-a11y/testing';
import { TreeConfiguration } from '@aurelia-a11y/tree';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the driver waits for lazy children, checks an item and activates it', async () => {
  const opened: unknown[] = [];
  await renderInTestDom(
    `<a11y-tree label="Food" items.bind="['Fruit']" selection="checkbox" children-of.bind="load"
      has-children-of.bind="isFolder" a11y-activate.trigger="opened.push($event.detail.item)"></a11y-tree>`,
    [TreeConfiguration],
    { opened, load: () => Promise.resolve(['Apple', 'Pear']), isFolder: (name: string) => name === 'Fruit' },
  );
  const tree = await findTree('Food');
  await tree.expand('Fruit');
  await tree.select('Pear');
  await tree.activate('Apple');
  expect([tree.items, tree.expanded, tree.selected, opened]).toEqual([
    ['Fruit', 'Apple', 'Pear'],
    ['Fruit'],
    ['Pear'],
    ['Apple'],
  ]);
});
