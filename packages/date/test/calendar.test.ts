import { findCalendar, recordAnnouncements } from '@aurelia-a11y/testing';
import { click, deepActiveElement, hover, press, render, settled, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Calendar } from '../src/calendar/calendar.ts';

const day = (iso: string) => document.querySelector<HTMLElement>(`[data-date="${iso}"]`)!;
const focused = () => deepActiveElement()?.getAttribute('data-date');
const titles = () => [...document.querySelectorAll('caption')].map(caption => caption.textContent);
const marked = (selector: string) => [...document.querySelectorAll(`td${selector}`)].map(cell => cell.textContent);
const twelfth = (iso: string) => iso === '2025-03-12';

async function calendar<State extends object>(attributes: string, state?: State, around = '') {
  const template = `<form ${around}><a11y-calendar label="Day" ${attributes}></a11y-calendar><button>After</button></form>`;
  const rendered = await render(template, state, { register: [Calendar] });
  return { ...rendered, said: recordAnnouncements(rendered.container), form: rendered.host.querySelector('form')! };
}

test('Tab reaches the chosen day, and keys move by day, week, month and year', async () => {
  const { state, said } = await calendar('value.bind="value"', { value: '2024-01-30' });
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await expect.element(page.getByRole('gridcell', { name: /January 30, 2024/, selected: true })).toHaveFocus();
  const steps = {
    ArrowRight: '2024-01-31',
    PageDown: '2024-02-29',
    'Shift+PageDown': '2025-02-28',
    ArrowDown: '2025-03-07',
    Home: '2025-03-02',
    ArrowUp: '2025-02-23',
    End: '2025-03-01',
  };
  for (const [key, expected] of Object.entries(steps)) {
    await press(key);
    expect(focused(), key).toBe(expected);
  }
  expect(state.value).toBe('2024-01-30');
  await press('Enter');
  expect(state.value).toBe('2025-03-01');
  await expect.poll(() => said).toEqual(['Saturday, March 1, 2025 selected']);
});

test('keys and buttons stop at the limits, and keep focus', async () => {
  const { said } = await calendar('value="2024-02-15" min="2024-01-10" max="2024-02-15"');
  day('2024-02-15').focus();
  for (const key of ['ArrowRight', 'ArrowDown', 'PageDown']) {
    await press(key);
    expect([focused(), ...titles()]).toEqual(['2024-02-15', 'February 2024']);
  }
  await click(day('2024-02-16'));
  expect(marked('[aria-selected=true]')).toEqual(['15']);
  const previous = page.getByRole('button', { name: 'Previous month' });
  await click(previous);
  await press('Enter');
  await expect.element(previous).toHaveFocus();
  await expect.element(previous).toHaveAttribute('aria-disabled', 'true');
  await expect.poll(() => said).toEqual(['January 2024']);
});

test('an unavailable day takes focus, but is never chosen', async () => {
  const { state } = await calendar('value.bind="value" is-unavailable.bind="twelfth"', {
    value: '2025-03-11',
    twelfth,
  });
  day('2025-03-11').focus();
  await press('ArrowRight', 'Enter', 'Space');
  await click(day('2025-03-12'), { force: true });
  expect(day('2025-03-12').getAttribute('aria-disabled')).toBe('true');
  await press('ArrowRight');
  expect([focused(), state.value]).toEqual(['2025-03-13', '2025-03-11']);
});

test('the selects reach a far month and year, and the app hears nothing of it', async () => {
  const { form } = await calendar('value="2025-03-31"');
  const heard: string[] = [];
  form.addEventListener('change', event => heard.push(event.type));
  await userEvent.selectOptions(page.getByRole('combobox', { name: 'Year' }), '1905');
  await userEvent.selectOptions(page.getByRole('combobox', { name: 'Year' }), '1888');
  await userEvent.selectOptions(page.getByRole('combobox', { name: 'Month' }), '2');
  expect(titles()).toEqual(['February 1888']);
  expect(marked('[tabindex="0"]')).toEqual(['29']);
  expect(heard).toEqual([]);
});

test.each([
  ['lang="en-US"', '', 'June 2017', 4, '1'],
  ['lang="de"', '', 'Juni 2017', 3, '1'],
  ['lang="de"', 'first-day="Sunday"', 'Juni 2017', 4, '1'],
  ['lang="de"', 'locale="ja" first-day="1"', '2017年6月', 3, '1'],
  ['lang="ar-EG"', '', 'يونيو ٢٠١٧', 5, '١'],
])('names and the first weekday follow %s %s', async (around, attributes, title, column, digit) => {
  await calendar(`value="2017-06-01" ${attributes}`, {}, around);
  const first = day('2017-06-01') as HTMLTableCellElement;
  expect([...titles(), first.cellIndex, first.textContent]).toEqual([title, column, digit]);
});

test('arrows follow the screen from right to left, and focus outlasts a new language and value', async () => {
  const { form, state } = await calendar('value.bind="value"', { value: '2025-03-10' }, 'style="direction: rtl"');
  day('2025-03-10').focus();
  await press('ArrowLeft');
  form.lang = 'fr';
  await expect.poll(titles).toEqual(['mars 2025']);
  expect(focused()).toBe('2025-03-11');
  state.value = '2030-01-01';
  await expect.poll(focused).toBe('2030-01-01');
});

test('a range takes two picks in either order, over several months', async () => {
  const { state, form, said } = await calendar(
    'range months="2" start.bind="start" end.bind="end" start-name="from" end-name="to"',
    { start: '2025-03-03', end: '2025-03-04' },
  );
  await click(day('2025-04-02'));
  await hover(day('2025-03-31'));
  expect(marked('[data-preview]')).toEqual(['31', '1', '2']);
  expect(state.start).toBe('2025-03-03');
  await click(day('2025-03-30'));
  expect([...new FormData(form)].flat()).toEqual(['from', '2025-03-30', 'to', '2025-04-02']);
  expect(marked('[aria-selected=true]')).toEqual(['30', '31', '1', '2']);
  await expect.poll(() => said.at(-1)).toBe('Sunday, March 30, 2025 to Wednesday, April 2, 2025 selected');

  await press('Enter', 'Shift+PageDown', 'Enter');
  await settled();
  expect([state.end, focused()]).toEqual(['2026-03-30', '2026-03-30']);
  form.reset();
  await expect.poll(() => [state.start, state.end, titles()[0]]).toEqual(['2025-03-03', '2025-03-04', 'March 2025']);
});

test('a range passes an unavailable day only with allow-gaps', async () => {
  const { state } = await calendar(
    'range start.bind="start" end.bind="end" max="2025-03-31" is-unavailable.bind="twelfth" allow-gaps.bind="gaps"',
    { start: null, end: null, twelfth, gaps: false },
  );
  const driver = await findCalendar('Day');
  await driver.pick('2025-03-10');
  await driver.pick('2025-03-14');
  expect([state.start, state.end, driver.selected]).toEqual([null, null, ['2025-03-14']]);
  await expect.element(page.getByText('A range cannot include unavailable days.', { exact: true })).toBeVisible();
  state.gaps = true;
  await driver.pick('2025-03-10');
  expect([state.start, state.end]).toEqual(['2025-03-10', '2025-03-14']);
});

test.each(['Escape', 'Tab'])('%s gives up a range that was begun', async key => {
  const { said } = await calendar('range start="2025-03-03" end="2025-03-04"');
  await click(day('2025-03-20'));
  await press('ArrowRight', key);
  expect(marked('[aria-selected=true]')).toEqual(['3', '4']);
  await expect.poll(() => said.at(-1)).toBe('Selection cancelled');
});

test.each(['a11y-select', 'a11y-change'])('%s can veto', async type => {
  const { state } = await calendar(`value.bind="value" ${type}.trigger="$event.preventDefault()"`, {
    value: '2025-03-03',
  });
  await click(day('2025-03-20'));
  expect([state.value, ...marked('[aria-selected=true]')]).toEqual(['2025-03-03', '3']);
});

test('a Date and a date-time string are read as their day, and bad input is left with the app', async () => {
  const { state } = await calendar<{ value: unknown }>('value.bind="value"', { value: '2018-08-28T23:30:00-11:00' });
  expect(marked('[aria-selected=true]')).toEqual(['28']);
  const date = new Date(2018, 7, 5, 23, 59);
  state.value = date;
  await expect.poll(() => marked('[aria-selected=true]')).toEqual(['5']);
  expect(state.value).toBe(date);
  state.value = '2018-02-31';
  await expect.poll(() => marked('[aria-selected=true]')).toEqual([]);
  expect(state.value).toBe('2018-02-31');
  expect(takeWarnings()).toEqual([expect.stringContaining('Use an ISO date')]);
});

test('crossed limits and a test that throws each get one warning', async () => {
  const broken = () => JSON.parse('') as boolean;
  await calendar('min="2025-03-10" max="2025-01-01" is-unavailable.bind="broken"', { broken });
  await click(day('2025-03-10'), { force: true });
  expect(marked('[aria-selected=true]')).toEqual([]);
  expect(takeWarnings()).toEqual([expect.stringContaining('Swap them'), expect.stringContaining('threw')]);
});

test.each(['input', 'change'])('the app may remove the calendar on %s', async type => {
  const { state } = await calendar(`if.bind="isOpen" value.bind="value" ${type}.trigger="isOpen = false"`, {
    isOpen: true,
    value: '2025-03-03',
  });
  await click(day('2025-03-20'));
  expect([state.value, ...titles()]).toEqual(['2025-03-20']);
  await expect.element(page.getByRole('button', { name: 'After' })).toHaveFocus();
});

test('a calendar that is disabled under the user does not lose focus, and is no Tab stop once it is left', async () => {
  const { state } = await calendar('value="2025-03-12" disabled.bind="disabled"', { disabled: false });
  day('2025-03-12').focus();
  state.disabled = true;
  await settled();
  await press('ArrowRight');
  expect(focused()).toBe('2025-03-12');
  await press('Tab');
  await expect.element(page.getByRole('button', { name: 'After' })).toHaveFocus();
  expect(day('2025-03-12').tabIndex).toBe(-1);
});
