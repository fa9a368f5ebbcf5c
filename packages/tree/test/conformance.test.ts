import { TreeConfiguration } from '@aurelia-a11y/tree';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('tree', {
  register: [TreeConfiguration],
  template: `
    <a11y-tree label="Queues" items.bind="items" selection.bind="mode" selected.bind="selected"
      expanded.bind="expanded" children-of.bind="childrenOf"></a11y-tree>`,
  state: text => ({
    items: [
      { id: 1, name: 'Orders', children: [{ id: 2, name: text }] },
      { id: 3, name: 'Returns' },
    ],
    mode: 'single',
    selected: [],
    expanded: [] as number[],
    childrenOf: 'children',
  }),
  openState: { expanded: [1] },
  async open({ app, forward, text }) {
    await press('Tab', forward, forward, 'Space');
    await expect.element(app.getByRole('treeitem', { name: text, selected: true })).toHaveFocus();
  },
  async close({ app, backward }) {
    await press(backward, backward, 'Space');
    await expect.element(app.getByRole('treeitem', { name: 'Orders', expanded: false })).toHaveFocus();
  },
  wrong: { items: 'a, b', mode: 'several', selected: 1, expanded: {}, childrenOf: 7 },
});
