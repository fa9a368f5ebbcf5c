import { IMessages } from '@aurelia-a11y/core';
import { FormConfiguration } from '@aurelia-a11y/form';
import { SliderConfiguration } from '@aurelia-a11y/slider';
import { findSlider } from '@aurelia-a11y/testing';
import { press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { renderSlider } from './support.ts';

test('the spoken value follows the format and the language', async () => {
  const { state } = await renderSlider({ format: { style: 'currency', currency: 'EUR' } });
  const thumb = await findSlider('Price');
  expect(thumb.text).toBe('€50.00');
  state.lang = 'de';
  await expect.poll(() => thumb.text).toBe('50,00\u00a0€');
  state.format = value => `${value} coins`;
  await expect.poll(() => thumb.text).toBe('50 coins');
});

test("a value past the limits is shown at the nearest, and stays the app's", async () => {
  const { state, changes } = await renderSlider({ value: 500 });
  const thumb = await findSlider('Price');
  expect([thumb.value, state.value]).toEqual([100, 500]);
  Object.assign(state, { min: 200, max: 1000 });
  await expect.poll(() => thumb.value).toBe(500);
  expect(changes).toEqual([]);
});

test('assistive technology sets a thumb, but not past the other', async () => {
  const { inputs, changes } = await renderSlider({ value: [20, 80] });
  const thumb = await findSlider('Price Minimum');
  await thumb.set(95);
  expect([thumb.value, inputs, changes]).toEqual([80, [[80, 80]], [[80, 80]]]);
});

test('a range that arrives late gets its thumbs, with names in the language of the moment', async () => {
  const { state, container, host } = await render(
    '<a11y-field label="Price"><a11y-slider value.bind="value"></a11y-slider></a11y-field>',
    { value: null as unknown },
    { register: [SliderConfiguration, FormConfiguration] },
  );
  await press('Tab');
  state.value = [20, 80];
  await expect.element(page.getByRole('slider', { name: 'Price Minimum', exact: true })).toHaveFocus();
  container.get(IMessages).use({ sliderMaximum: 'Höchstwert' });
  await expect.element(page.getByRole('slider', { name: 'Price Höchstwert', exact: true })).toHaveValue('80');
  await press('Tab');
  await expect.element(page.getByRole('slider', { name: 'Price Höchstwert' })).toHaveFocus();
  state.value = 30;
  await expect.element(page.getByRole('slider')).toHaveFocus();
  // Not by its computed name, which tools take from `labels`: in Firefox that gives none here.
  const thumb = page.getByRole('slider').element();
  await expect.poll(() => host.querySelector('label')!.control).toBe(thumb);
  expect(thumb).not.toHaveAttribute('aria-labelledby');
  expect(page.getByRole('group').query()).toBeNull();
});

test('a range that is cleared spans the track', async () => {
  const { state } = await renderSlider({ value: [20, 80] });
  state.value = null;
  await press('Tab', 'ArrowUp');
  expect(state.value).toEqual([1, 100]);
});

test.each([{ step: 0 }, { min: 200 }, { max: Infinity }, { value: [1, 2, 3] }, { format: { style: 'currency' } }])(
  '%o earns one warning',
  async given => {
    await renderSlider(given);
    await settled();
    expect(takeWarnings()).toEqual([expect.stringContaining(`${Object.keys(given)[0]} of a11y-slider`)]);
  },
);
