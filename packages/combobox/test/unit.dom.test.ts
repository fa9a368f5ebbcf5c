import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test.each([3, 1000])('with no set-up, a list of %i opens and takes a click', async length => {
  const { host, state } = await renderInTestDom(
    '<a11y-combobox label="Item" options.bind="options" value.bind="value"></a11y-combobox>',
    [ComboboxConfiguration],
    { options: Array.from({ length }, (_, index) => `Item ${index}`), value: null },
  );
  const input = host.querySelector('input')!;
  input.click();
  await expect.poll(() => host.querySelector('[role=option]')).not.toBeNull();
  expect(input.getAttribute('aria-expanded')).toBe('true');
  host.querySelectorAll<HTMLElement>('[role=option]')[1].click();
  expect(state.value).toBe('Item 1');
  expect(input.value).toBe('Item 1');
});
