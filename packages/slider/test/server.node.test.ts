import { SliderConfiguration } from '@aurelia-a11y/slider';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders names, values and the form entries', async () => {
  const { host } = await renderOnServer(
    `<a11y-slider label="Volume" value="3" max="11"></a11y-slider>
    <a11y-slider aria-label="Price" name="price" value.bind="[20, 80]"></a11y-slider>`,
    [SliderConfiguration],
  );
  const valuesOf = (selector: string) => [...host.querySelectorAll(selector)].map(one => one.getAttribute('value'));
  expect(host.querySelector('label')!.htmlFor).toBe(host.querySelector('input')!.id);
  expect(host.querySelector('[role=group]')!.getAttribute('aria-label')).toBe('Price');
  expect(valuesOf('[type=range]')).toEqual(['3', '20', '80']);
  expect(valuesOf('[name=price]')).toEqual(['20', '80']);
});
