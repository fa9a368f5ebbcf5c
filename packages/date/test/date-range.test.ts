import { findDateRange } from '@aurelia-a11y/testing';
import { click, eventually, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectFocusOnDay, renderForm } from './support.ts';

const bindings = 'start.bind="start" end.bind="end" start-name="from" end-name="to"';
const isTwelfth = (day: string) => day === '2025-03-12';

async function renderRange(attributes = '', extra: Record<string, unknown> = {}) {
  const markup = `<a11y-date-range label="Stay" ${bindings} ${attributes}></a11y-date-range>`;
  const rendered = await renderForm<Record<string, unknown>>(markup, {
    start: '2025-03-03',
    end: '2025-03-05',
    ...extra,
  });
  return { ...rendered, range: await findDateRange('Stay'), ends: () => [rendered.state.start, rendered.state.end] };
}

test('each end is typed and submitted under its own name, and a reset brings both back', async () => {
  const { range, ends, entries, form } = await renderRange();
  await range.end.fill('4/9/25');
  await range.start.fill('April 2, 2025');
  expect(ends()).toEqual(['2025-04-02', '2025-04-09']);
  expect(entries().flat()).toEqual(['from', '2025-04-02', 'to', '2025-04-09']);

  await range.end.fill('later');
  expect([ends(), range.start.isInvalid, range.end.isInvalid]).toEqual([['2025-04-02', null], false, true]);
  form.reset();
  await eventually(() => expect([range.start.text, range.end.text]).toEqual(['03/03/2025', '03/05/2025']));
  expect([ends(), form.checkValidity()]).toEqual([['2025-03-03', '2025-03-05'], true]);
});

test('ends in the wrong order are kept and are invalid, until either one is mended', async () => {
  const { range, ends, form } = await renderRange();
  await range.start.fill('3/20/25');
  expect([ends(), form.checkValidity()]).toEqual([['2025-03-20', '2025-03-05'], false]);
  expect(range.end.description).toContain('cannot be before the start');
  await range.start.fill('3/5/25');
  expect(form.checkValidity()).toBe(true);
});

test('two picks are one change, and Escape after the first changes nothing', async () => {
  const changes: unknown[] = [];
  const { range, ends } = await renderRange('a11y-change.trigger="changes.push($event.detail)"', { changes });
  const button = page.getByRole('button', { name: 'Choose date' });
  await click(button);
  await expectFocusOnDay('2025-03-03');
  await press('ArrowDown', 'Enter', 'Escape');
  await expect.element(button).toHaveFocus();

  await range.pick('2025-03-20', '2025-03-17');
  await expect.element(button).toHaveFocus();
  expect([range.start.text, range.end.text]).toEqual(['03/17/2025', '03/20/2025']);
  expect(changes).toEqual([{ value: ends(), previous: ['2025-03-03', '2025-03-05'] }]);
});

test('a range over an unavailable day cannot be picked, and is invalid if typed, unless gaps are allowed', async () => {
  const { range, ends, form, state } = await renderRange('is-unavailable.bind="isTwelfth" allow-gaps.bind="gaps"', {
    isTwelfth,
    gaps: false,
  });
  await range.pick('2025-03-10', '2025-03-14');
  expect(ends()).toEqual(['2025-03-03', '2025-03-05']);
  await press('Escape');

  await range.end.fill('3/14/25');
  expect(range.end.description).toContain('cannot include unavailable days');
  state.gaps = true;
  await eventually(() => expect(form.checkValidity()).toBe(true));
});

test('a field names the group and shows the message of the faulty end, and required asks for both', async () => {
  const { form } = await renderForm(
    `<a11y-field label="Stay"><a11y-date-range required ${bindings}></a11y-date-range></a11y-field>`,
    { start: '2025-03-03', end: null },
  );
  const range = await findDateRange('Stay');
  expect(form.checkValidity()).toBe(false);
  await range.end.fill('2/30/25');
  await eventually(() => expect(range.end.description).toContain('no such day'));
  expect(range.start.isInvalid).toBe(false);
  await range.end.fill('3/30/25');
  expect(form.checkValidity()).toBe(true);
});

test('a click on the label focuses the start, and a disabled range submits nothing', async () => {
  const { range, state, entries } = await renderRange('disabled.bind="isOff"', { isOff: false });
  await click(page.getByText('Stay'));
  await expect.element(range.start.element).toHaveFocus();
  state.isOff = true;
  await eventually(() => expect(entries()).toEqual([]));
});
