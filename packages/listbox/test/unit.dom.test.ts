import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test.each([3, 1000])('with no set-up, a list of %i takes a click and a key', async length => {
  const { host, state } = await renderInTestDom(
    '<a11y-listbox label="Item" options.bind="options" value.bind="value"></a11y-listbox>',
    [ListboxConfiguration],
    { options: Array.from({ length }, (_, index) => `Item ${index}`), value: null },
  );
  await expect.poll(() => host.querySelector('[role=option]')).not.toBeNull();
  host.querySelectorAll<HTMLElement>('[role=option]')[1].click();
  expect(state.value).toBe('Item 1');
  host.querySelector('[role=listbox]')!.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' }));
  await expect.poll(() => host.querySelector('[aria-selected=true]')?.textContent).toBe('Item 2');
});
