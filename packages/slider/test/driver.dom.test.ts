import '@aurelia-a11y/testing/setup';
import { SliderConfiguration } from '@aurelia-a11y/slider';
import { findSlider } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the driver moves the thumbs of a range', async () => {
  const { state } = await renderInTestDom(
    '<a11y-slider label="Price" value.bind="value"></a11y-slider>',
    [SliderConfiguration],
    { value: [20, 80] },
  );
  await (await findSlider('Price Minimum')).set(35);
  await (await findSlider('Price Maximum')).press('End');
  expect(state.value).toEqual([35, 100]);
});
