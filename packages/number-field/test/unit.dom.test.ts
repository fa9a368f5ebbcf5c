import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, it renders and takes a click', async () => {
  const template = '<a11y-number-field label="Seats" value.bind="value"></a11y-number-field>';
  const { host, state } = await renderInTestDom(template, [NumberFieldConfiguration], { value: 1 });
  host.querySelector<HTMLElement>('[aria-label=Increase]')!.click();
  expect([state.value, host.querySelector('input')!.value]).toEqual([2, '2']);
});
