import '@aurelia-a11y/testing/setup';
import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { findReorderList } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the driver moves a row', async () => {
  const { state } = await renderInTestDom(
    '<ul a11y-reorder.bind="items"><li repeat.for="item of items"><a11y-reorder-handle></a11y-reorder-handle>${item}</li></ul>',
    [ReorderConfiguration],
    { items: [...'ABC'] },
  );
  const list = await findReorderList('Reorder C');
  await list.move('Reorder C', 1);
  expect(state.items.join('')).toBe('ACB');
});
