import { DateConfiguration } from '@aurelia-a11y/date';
import { conformance, controlConformance } from '@tools/conformance';
import { deepActiveElement, press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('calendar', {
  register: [DateConfiguration],
  template: `<a11y-calendar aria-label="Stay" label.bind="label" range start.bind="start" end="2025-03-12" min.bind="min"
    max="2026-12-31" months.bind="months" first-day.bind="firstDay" is-unavailable.bind="test"></a11y-calendar>`,
  state: text => ({
    label: text,
    start: '2025-03-10',
    min: '2025-01-01',
    months: 1,
    firstDay: 'mon',
    test: () => false,
  }),
  async open() {
    await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowDown', 'Enter', 'ArrowDown');
    expect(deepActiveElement()!.hasAttribute('data-preview')).toBe(true);
  },
  async close() {
    await press('Escape');
    expect(deepActiveElement()!.hasAttribute('data-preview')).toBe(false);
  },
  wrong: { label: {}, start: 'soon', min: 42, months: 0, firstDay: 'someday', test: 'weekends' },
});

controlConformance('calendar', {
  register: [DateConfiguration],
  element: 'a11y-calendar',
  attributes: 'min="2025-03-01" max="2025-03-31"',
  part: '[role=group]',
  first: { value: '2025-03-10', entries: ['2025-03-10'] },
  second: { value: '2025-03-11', entries: ['2025-03-11'] },
  empty: { value: null, entries: [''] },
  async change(host) {
    host.querySelector<HTMLElement>('[data-date="2025-03-11"]')!.focus();
    await press('Enter');
  },
  shown: part => part.querySelector('[aria-selected=true]')?.textContent,
});
