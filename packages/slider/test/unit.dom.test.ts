import { SliderConfiguration } from '@aurelia-a11y/slider';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, a press moves nothing and a key steps', async () => {
  const { host, state } = await renderInTestDom(
    '<a11y-slider label="Volume" value.bind="value"></a11y-slider>',
    [SliderConfiguration],
    { value: 5 },
  );
  const input = host.querySelector('input')!;
  for (const type of ['pointerdown', 'pointerup']) input.dispatchEvent(new MouseEvent(type, { bubbles: true }));
  input.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true }));
  expect([state.value, input.value]).toEqual([6, '6']);
});
