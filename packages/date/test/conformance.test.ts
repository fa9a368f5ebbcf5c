import { DateConfiguration } from '@aurelia-a11y/date';
import { conformance, controlConformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';
import { userEvent } from 'vitest/browser';

const register = [DateConfiguration];

async function typeOver(host: HTMLElement, text: string): Promise<void> {
  host.querySelector('input')!.select();
  await userEvent.keyboard(`${text}{Enter}`);
}

conformance('date and time fields', {
  register,
  template: `<a11y-date-field label.bind="label" value.bind="day" min.bind="min" is-unavailable.bind="test"></a11y-date-field>
    <a11y-date-range label="Stay" start.bind="start" end="2025-03-14"></a11y-date-range>
    <a11y-time-field label="Time" value.bind="time" step.bind="step" hour-cycle.bind="cycle"></a11y-time-field>`,
  state: text => ({
    label: text,
    day: '2025-03-12',
    min: '2025-01-01',
    test: () => false,
    start: '2025-03-10',
    time: '09:30',
    step: 60,
    cycle: 24,
  }),
  async open({ app }) {
    await press('Tab', 'Tab', 'Enter');
    await expect.element(app.getByRole('dialog', { name: 'Choose date' })).toBeVisible();
  },
  async close({ app }) {
    await press('Escape');
    await expect.element(app.getByRole('dialog')).not.toBeInTheDocument();
  },
  wrong: { day: 'soon', min: 5, test: 'no', start: {}, time: '25:00', step: 'long', cycle: 13 },
});

controlConformance('date field', {
  register,
  element: 'a11y-date-field',
  attributes: 'max="2025-12-31"',
  part: 'input',
  first: { value: '2025-03-12', entries: ['2025-03-12'] },
  second: { value: '2025-04-01', entries: ['2025-04-01'] },
  empty: { value: null, entries: [''] },
  change: host => typeOver(host, '4/1/25'),
  shown: part => (part as HTMLInputElement).value,
  typed: { second: '4/1/25', unreadable: '2/31/25', outOfRange: { text: '1/1/2026', value: '2026-01-01' } },
});

controlConformance('time field', {
  register,
  element: 'a11y-time-field',
  attributes: 'max="17:00"',
  part: 'input',
  first: { value: '09:30', entries: ['09:30'] },
  second: { value: '14:00', entries: ['14:00'] },
  empty: { value: null, entries: [''] },
  change: host => typeOver(host, '2p'),
  shown: part => (part as HTMLInputElement).value,
  typed: { second: '2p', unreadable: '9.5', outOfRange: { text: '18', value: '18:00' } },
});
