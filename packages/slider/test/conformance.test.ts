import { SliderConfiguration } from '@aurelia-a11y/slider';
import { conformance, controlConformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

const register = [SliderConfiguration];

conformance('slider', {
  register,
  template: `<a11y-slider label.bind="label" value.bind="value" min.bind="min" step.bind="step" format.bind="format"
    orientation.bind="orientation"></a11y-slider>`,
  state: label => ({ label, value: [20, 80], min: 0, step: 10, format: undefined, orientation: 'horizontal' }),
  async open({ app, forward }) {
    await press('Tab', 'Tab', forward);
    await expect.element(app.getByRole('slider', { name: /Maximum$/ })).toHaveValue('90');
  },
  async close({ app, backward }) {
    await press(backward);
    await expect.element(app.getByRole('slider', { name: /Maximum$/ })).toHaveValue('80');
  },
  wrong: { value: {}, min: 'low', step: -1, format: 7, orientation: 7 },
});

const control = { register, element: 'a11y-slider', change: () => press('ArrowUp') };

controlConformance('slider', {
  ...control,
  part: '[type=range]',
  first: { value: 20, entries: ['20'] },
  second: { value: 21, entries: ['21'] },
  shown: part => (part as HTMLInputElement).value,
});

controlConformance('range slider', {
  ...control,
  part: '[role=group]',
  first: { value: [20, 80], entries: ['20', '80'] },
  second: { value: [21, 80], entries: ['21', '80'] },
  shown: part => [...part.querySelectorAll('input')].map(input => input.value),
});
