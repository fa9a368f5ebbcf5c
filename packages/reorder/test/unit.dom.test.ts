import { ReorderConfiguration } from '@aurelia-a11y/reorder';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, two clicks move a row', async () => {
  const { host, state } = await renderInTestDom(
    '<ul a11y-reorder.bind="items"><li repeat.for="item of items"><a11y-reorder-handle></a11y-reorder-handle>${item}</li></ul>',
    [ReorderConfiguration],
    { items: [...'ABC'] },
  );
  host.querySelector('button')!.click();
  host.querySelectorAll('li')[2].click();
  expect(state.items.join('')).toBe('BCA');
  await expect.poll(() => document.activeElement!.getAttribute('aria-label')).toBe('Reorder A');
});
