import '@aurelia-a11y/testing/setup';
import { findCalendar } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';
import { Calendar } from '../src/calendar/calendar.ts';

test('the driver picks a day of a far year', async () => {
  const { state } = await renderInTestDom(
    '<a11y-calendar label="Born" value.bind="value"></a11y-calendar>',
    [Calendar],
    {
      value: '2025-03-12',
    },
  );
  const calendar = await findCalendar('Born');
  await calendar.pick('1815-12-10');
  expect([state.value, calendar.months, calendar.selected]).toEqual(['1815-12-10', ['December 1815'], ['1815-12-10']]);
});
