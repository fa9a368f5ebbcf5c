import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTime } from '../src/reading/parse-time.ts';
import { formatTime, readTime, stepTime, timeOf } from '../src/times.ts';
import { locales } from './locales.ts';

const seed = 14;
const times = fc.tuple(fc.nat(23), fc.nat(59), fc.oneof(fc.constant(0), fc.nat(59))).map(clock => timeOf(...clock)!);

function read(text: string, locale = 'en-US'): string {
  const outcome = parseTime(text, locale);
  return 'value' in outcome ? outcome.value : outcome.cause;
}

test.each([
  ['en-US', '09:00', ['9', '09', '9a', '9 A.M.', "9 o'clock", '900', '9:00:00']],
  [
    'en-US',
    '09:30',
    ['930', '0930', '9.30', '9 30', '9,30', '9-30', '9h30', '\u200e９：３０', '٩:٣٠', '9:30 in the morning'],
  ],
  ['en-US', '21:30', ['21:30', '2130', '9:30 pm', '930P', 'PM 9:30', '9:30\u202fp. m.', '21:30 pm']],
  ['en-US', '09:30:15', ['9:30:15', '093015', '9h 30m 15s']],
  ['en-US', '00:00', ['12 am', '0', 'midnight', '12 midnight']],
  ['en-US', '12:00', ['12', '12 pm', 'Noon']],
  ['de', '21:30', ['21.30 Uhr', '21:30 h', '9:30 abends', '9 Uhr 30 pm']],
  ['ja', '21:30', ['午後9時30分', '午後9時半', '21時30分']],
  ['ja', '12:05', ['午後0時5分']],
  ['ko', '21:30', ['오후 9시 30분', '9:30 오후']],
  ['zh', '21:30', ['晚上9点半', '下午9:30']],
  ['ar', '21:30', ['٩:٣٠ م']],
])('%s reads %s from %j', (locale, time, texts) => {
  for (const text of texts) expect(read(text, locale), text).toBe(time);
});

test.each([
  ['timeNoSuchTime', ['24:00', '25', '93', '9:60', '9:30:60', '2460']],
  ['timeIncomplete', ['9.5', '9:300', '93015', '9:30-10', '30 min', 'pm', '1:02:03:04']],
  ['timeWrongPeriod', ['13 am', '0:30 pm', '9 am pm', '3 noon']],
  ['dateUnknownWord', ['9:30 EST', '9:30Z', 'half 9', '-9', ':30', '9:30+01', '3/12']],
  ['dateTooLong', ['9'.padEnd(1001)]],
])('%s is the cause for each of its texts', (cause, texts) => {
  for (const text of texts) expect(read(text), text).toBe(cause);
});

test.each(locales)('whatever %s formats reads back the same', async locale => {
  const cycles = [undefined, 'h12', 'h23'] as const;
  const medium = cycles.map(
    hourCycle => new Intl.DateTimeFormat(locale, { timeStyle: 'medium', hourCycle, timeZone: 'UTC' }),
  );
  const property = fc.property(times, time => {
    const shown = cycles.map(cycle => formatTime(time, locale, cycle));
    const texts = [...shown, ...medium.map(formatter => formatter.format(new Date(`2025-01-01T${time}Z`)))];
    for (const text of texts) expect(read(text, locale), text).toBe(time);
  });
  await fc.assert(property, {
    seed,
    numRuns: 20,
    examples: [['00:00'], ['00:30'], ['12:00'], ['12:00:30'], ['12:30']],
  });
});

test('no changed text gives a time that it does not spell', async () => {
  const put = fc.constantFrom('', ...'0123456789:. x');
  const property = fc.property(times, fc.nat(8), fc.nat(2), put, (time, at, cut, character) => {
    const text = time.slice(0, at) + character + time.slice(at + cut);
    const value = read(text);
    if (!/^\d/.test(value)) return;
    const digits = text.replace(/\D/g, '');
    const spelled = (digits.length % 2 ? `0${digits}` : digits).padEnd(6, '0');
    expect(text).not.toContain('x');
    expect(value.replaceAll(':', '').padEnd(6, '0')).toBe(spelled);
  });
  await fc.assert(property, { seed, numRuns: 5000 });
});

test('a bound time is read as it is written', () => {
  const inputs = ['09:30:00', '09:30:15.250', '2025-03-12T23:30:00-08:00', new Date(2025, 2, 12, 7, 5), '25:00', 930];
  expect(inputs.map(readTime)).toEqual(['09:30', '09:30:15', '23:30', '07:05', undefined, undefined]);
});

test.each([
  ['09:07', 900, {}, '09:15'],
  ['09:07', -900, {}, '09:00'],
  ['23:59', 60, {}, '00:00'],
  ['00:00', -60, {}, '23:59'],
  ['09:10', 1800, { min: '09:10' }, '09:40'],
  ['17:00', 60, { max: '17:00' }, '17:00'],
  ['09:00', -60, { min: '09:00' }, '09:00'],
  ['07:00', 60, { min: '09:00', max: '17:00' }, '09:00'],
  ['19:00', -60, { min: '09:00', max: '17:00' }, '17:00'],
  ['23:00', 3600, { min: '22:00', max: '06:00' }, '00:00'],
  ['12:00', -3600, { min: '22:00', max: '06:00' }, '06:00'],
])('from %s a step of %i within %j gives %s', (time, step, limits, expected) => {
  expect(stepTime(time, step, limits)).toBe(expected);
});
