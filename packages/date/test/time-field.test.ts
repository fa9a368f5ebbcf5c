import { findField, recordAnnouncements } from '@aurelia-a11y/testing';
import { eventually, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { renderForm } from './support.ts';

async function renderTime(attributes = '', value: string | null = null) {
  const markup = `<a11y-time-field label="Start" value.bind="value" ${attributes}></a11y-time-field>`;
  return { ...(await renderForm(markup, { value })), field: await findField('Start') };
}

test.each([
  ['', '2130', '9:30 PM'],
  ['hour-cycle="24"', '9:30 pm', '21:30'],
  ['lang="de"', '21.30 Uhr', '21:30'],
  ['lang="ja" hour-cycle="h12"', '午後9時半', '午後9:30'],
])('with [%s], "%s" is half past nine at night and shows as "%s"', async (attributes, typed, shown) => {
  const { field, state } = await renderTime(attributes);
  await field.fill(typed);
  expect([state.value, field.text]).toEqual(['21:30', shown]);
});

test('a typed time is not snapped, and arrows step from it, are spoken and stop at the limits', async () => {
  const { field, state, container } = await renderTime('step="900" min="09:00" max="09:30"');
  const spoken = recordAnnouncements(container);
  await field.fill('907');
  expect([state.value, field.isInvalid]).toEqual(['09:07', false]);
  field.element.focus();
  await press('ArrowUp');
  await eventually(() => expect(spoken).toEqual(['9:15 AM']));
  await press('ArrowUp', 'ArrowUp');
  expect(state.value).toBe('09:30');
});

test('an arrow leaves unreadable text where it is', async () => {
  const { field } = await renderTime();
  await press('Tab');
  await userEvent.keyboard('9.5{ArrowUp}');
  expect([field.text, field.isInvalid]).toEqual(['9.5', true]);
  expect(field.description).toContain('Example: 9:30 PM');
});

test('a min after max allows the night', async () => {
  const { field } = await renderTime('min="22:00" max="06:00" hour-cycle="24"', '01:00');
  expect(field.isInvalid).toBe(false);
  await field.fill('12');
  expect(field.description).toBe('Enter a time from 22:00 to 06:00.');
});
