import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { conformance, controlConformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('number-field', {
  register: [NumberFieldConfiguration],
  template: `<a11y-number-field label.bind="label" value.bind="value" min.bind="min"
    step.bind="step" format.bind="format"></a11y-number-field>`,
  state: text => ({ label: text, value: 1, min: 0, step: 1, format: {} }),
  async open({ app, text }) {
    await press('Tab', 'ArrowUp');
    await expect.element(app.getByRole('spinbutton', { name: text })).toHaveValue('2');
  },
  async close({ app }) {
    await press('ArrowDown');
    await expect.element(app.getByRole('spinbutton')).toHaveValue('1');
  },
  wrong: { value: 'many', min: 'low', step: 0, format: { style: 'currency' } },
});

controlConformance('number-field', {
  register: [NumberFieldConfiguration],
  element: 'a11y-number-field',
  attributes: 'max="5000"',
  part: '[role=spinbutton]',
  first: { value: 1234.5, entries: ['1234.5'] },
  second: { value: 1235.5, entries: ['1235.5'] },
  empty: { value: null, entries: [''] },
  change: () => press('ArrowUp'),
  shown: part => (part as HTMLInputElement).value,
  typed: { second: '1 235,5', unreadable: '1,2,3', outOfRange: { text: '5001', value: 5001 } },
});
