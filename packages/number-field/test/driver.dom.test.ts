import '@aurelia-a11y/testing/setup';
import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { findNumberField } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the driver fills, steps and reads', async () => {
  const template = '<a11y-number-field label="Seats" max="9" value.bind="value"></a11y-number-field>';
  const { state } = await renderInTestDom(template, [NumberFieldConfiguration], { value: 1 });
  const field = await findNumberField('Seats');
  await field.fill('12');
  expect([state.value, field.message]).toEqual([12, 'Enter 9 or less.']);
  await field.decrease();
  expect([field.value, field.text, field.message]).toEqual([9, '9', '']);
});
