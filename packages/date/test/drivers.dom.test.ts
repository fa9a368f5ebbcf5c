import '@aurelia-a11y/testing/setup';
import { DateConfiguration } from '@aurelia-a11y/date';
import { findDateField, findDateRange } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the drivers type and pick dates', async () => {
  const { state } = await renderInTestDom(
    `<a11y-date-field label="Due" value.bind="due"></a11y-date-field>
    <a11y-date-range label="Stay" start.bind="start" end.bind="end"></a11y-date-range>`,
    [DateConfiguration],
    { due: null, start: null, end: null },
  );
  const field = await findDateField('Due');
  await field.fill('March 12, 2025');
  await field.pick('2025-04-01');
  const range = await findDateRange('Stay');
  await range.start.fill('3/1/25');
  await range.pick('2025-03-10', '2025-03-14');
  expect([state.due, state.start, state.end]).toEqual(['2025-04-01', '2025-03-10', '2025-03-14']);
});
