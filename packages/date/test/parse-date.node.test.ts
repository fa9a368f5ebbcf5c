import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { datePattern, formatDate } from '../src/reading/date-layout.ts';
import { parseDate } from '../src/reading/parse-date.ts';
import { locales } from './locales.ts';

const seed = 14;
const today = '2025-06-15';

function read(text: string, locale: string, limits = {}): string {
  const outcome = parseDate(text, { locale, today, ...limits });
  return 'value' in outcome ? outcome.value : outcome.cause;
}

function daysFrom(first: string, last: string) {
  const [min, max] = [first, last].map(day => Date.parse(day) / 86_400_000);
  return fc.integer({ min, max }).map(count => new Date(count * 86_400_000).toISOString().slice(0, 10));
}

const recentDays = daysFrom('1946-01-01', '2043-12-31');

test.each([
  ['en-US', ['3/12/2025', '03-12-25', '3.12.2025', ' 3  12\u00a02025 ', '03122025', '031225', '20250312', '2025/3/12']],
  [
    'en-US',
    [
      'March 12, 2025',
      '12 MAR 2025',
      'mar 12 25',
      '12Mar25',
      'Mar-12-25',
      'Wed, the 12th of March 2025',
      "Mar. 12th '25",
    ],
  ],
  ['en-GB', ['12/3/2025', '12032025', '20250312', '2025-03-12', '2025-03-12T23:30:00-08:00', '12–03–2025']],
  ['de', ['12.3.25', '12. März 2025', '12 marz 2025', 'Mittwoch, den 12.03.2025', '12 March 2025']],
  ['fr', ['le 12 mars 2025', 'mer. 12 mars 2025', '12 mar 2025']],
  ['es', ['12 de marzo del 2025', 'mié, 12 mar 2025']],
  ['ru', ['12 марта 2025 года', '12 МАРТ 2025', '12.03.2025г.']],
  ['pl', ['12 marca 2025 r.', '12 marzec 2025']],
  ['el', ['12 ΜΑΡΤΙΟΥ 2025']],
  ['vi', ['ngày 12 tháng 03 năm 2025']],
  ['ar-EG', ['\u200f١٢\u200f/٣\u200f/٢٠٢٥', '۱۲/۳/۲۰۲۵', '١٢ مارس ٢٠٢٥']],
  ['ja', ['２０２５年３月１２日', '2025年3月12日(水)', '25/3/12', '250312', 'March 12, 2025']],
  ['ko', ['2025년 3월 12일 수요일', '2025. 3. 12.']],
  ['en-GB', ['2025年3月12日', '१२/०३/२०२५']],
  ['th', ['12/3/2568', '12/3/2025', '12 มี.ค. 2568', '12 March 2568', '12 มีนาคม พ.ศ. 68', '2025-03-12']],
  ['fa', ['۱۴۰۳/۱۲/۲۲', '۲۲ اسفند ۱۴۰۳', '22 اسفند 03', '2025-03-12']],
  ['ar-SA', ['١٢/٩/١٤٤٦', '12 رمضان 1446 هـ', '12/3/2025']],
])('%s reads %j', (locale, texts) => {
  for (const text of texts) expect(read(text, locale), text).toBe('2025-03-12');
});

test.each([
  ['en-US', '13/03/2025', 'dateNoSuchMonth'],
  ['en-GB', '03/13/2025', 'dateNoSuchMonth'],
  ['en-GB', '31/02/2025', 'dateNoSuchDay'],
  ['en-GB', '29/02/1900', 'dateNoSuchDay'],
  ['en-GB', '0/2/2025', 'dateNoSuchDay'],
  ['en-GB', '12/3', 'dateIncomplete'],
  ['en-GB', 'March 2025', 'dateIncomplete'],
  ['en-GB', '1122025', 'dateIncomplete'],
  ['en-GB', '12/3/2025 14', 'dateIncomplete'],
  ['en-GB', '12/3/202', 'dateUnclearYear'],
  ['en-GB', '12/3/5', 'dateUnclearYear'],
  ['en-GB', '12/3/20255', 'dateUnclearYear'],
  ['en-GB', 'not 12/3/2025', 'dateUnknownWord'],
  ['en-GB', '12/3/2025?', 'dateUnknownWord'],
  ['en-GB', '12 Ju 2025', 'dateUnknownWord'],
  ['en-GB', '12 Marchx 2025', 'dateUnknownWord'],
  ['en-GB', '12/3/202²', 'dateUnknownWord'],
  ['en-GB', '12 March April 2025', 'dateAmbiguous'],
  ['en-GB', 'April 12/3/2025', 'dateAmbiguous'],
  ['en-GB', '12 March 2025 BC', 'dateUnknownWord'],
  ['en-GB', 'Monday 12 March 2025', 'dateWrongWeekday'],
  ['en-US', '3rd/4/2025', 'dateAmbiguous'],
  ['en-US', 'March 12-14', 'dateUnclearYear'],
  ['en-GB', '12-14 March', 'dateUnclearYear'],
  ['en-CA', '03/04/2025', 'dateYearFirst'],
  ['fr', '12 jui 2025', 'dateAmbiguous'],
  ['fi', '12 mar 2025', 'dateAmbiguous'],
  ['ja', '12 Mar 25', 'dateUnclearYear'],
  ['ja', '3月4日25', 'dateIncomplete'],
  ['ja', '令和7年3月12日', 'dateUnknownWord'],
  ['th', '12/3/68', 'dateUnclearYear'],
  ['fa', '1402/12/30', 'dateNoSuchDay'],
  ['fa', '12 مارس 1403', 'dateAmbiguous'],
])('%s refuses "%s" as %s', (locale, text, cause) => {
  expect(read(text, locale)).toBe(cause);
});

test('text of over 1,000 characters is refused', () => {
  expect(read('12/3/2025'.padEnd(1000), 'en-GB')).toBe('2025-03-12');
  expect(read('12/3/2025'.padEnd(1001), 'en-GB')).toBe('dateTooLong');
});

test('a weekday mark after numbers is no month mark', () => {
  expect(read('2025/4/7 月', 'ja')).toBe('2025-04-07');
});

test.each([
  ['45', {}, '1945'],
  ['44', {}, '2044'],
  ['30', { max: today }, '1930'],
  ['30', { min: '1900-01-01', max: today }, '1930'],
  ['30', { min: '1800-01-01', max: today }, '2030'],
  ['26', { max: today }, '2026'],
  ['50', { min: today }, '2050'],
  ['24', { min: today }, '2024'],
  ['12', { min: '1801-01-01', max: '1899-12-31' }, '1812'],
])('the year %s within %j is %s', (year, limits, expected) => {
  expect(read(`1/2/${year}`, 'en-GB', limits)).toBe(`${expected}-02-01`);
});

test('the limits tell a short Buddhist year from a Gregorian one', () => {
  expect(read('12/3/68', 'th', { min: '2020-01-01', max: '2030-01-01' })).toBe('2025-03-12');
});

test.each(['America/Los_Angeles', 'Pacific/Auckland', 'Pacific/Apia'])('%s shifts no day', zone => {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(new Date('2025-01-01').getTimezoneOffset()).not.toBe(0);
  // Apia skipped this day.
  expect(read('Friday 30 December 2011', 'en-GB')).toBe('2011-12-30');
  expect(formatDate('2011-12-30', 'en-GB')).toBe('30/12/2011');
});

test('the pattern is in the order of the locale', () => {
  const letters = { day: 'D', month: 'M', year: 'Y' };
  expect(['en-US', 'de', 'ja'].map(locale => datePattern(locale, letters))).toEqual(['M/D/Y', 'D.M.Y', 'Y/M/D']);
});

test.each(locales)('whatever %s formats reads back the same', async locale => {
  const hasOwnCalendar = new Intl.DateTimeFormat(locale).resolvedOptions().calendar !== 'gregory';
  const formatters = (['short', 'medium', 'long', 'full'] as const).flatMap(dateStyle =>
    [undefined, 'gregory'].map(calendar => new Intl.DateTimeFormat(locale, { dateStyle, calendar, timeZone: 'UTC' })),
  );
  const readsBack = fc.property(recentDays, day => {
    for (const formatter of formatters) {
      const text = formatter.format(new Date(day));
      const year = formatter.formatToParts(new Date(day)).find(part => part.type === 'year')!.value;
      // A short year could be of either calendar.
      const expected = hasOwnCalendar && year.length === 2 ? 'dateUnclearYear' : day;
      for (const variant of [text, text.toLocaleUpperCase(locale)])
        expect(read(variant, locale), variant).toBe(expected);
    }
    expect(read(day, locale)).toBe(day);
  });
  await fc.assert(readsBack, { seed, numRuns: 25 });

  const days = /^(th|fa|ar-SA)$/.test(locale)
    ? daysFrom('1800-01-01', '2250-12-31')
    : daysFrom('0001-01-01', '9999-12-31');
  await fc.assert(
    fc.property(days, day => read(formatDate(day, locale), locale) === day),
    { seed, numRuns: 40 },
  );
});

test('no changed text gives a date that it does not spell', async () => {
  const orders = { 'en-US': [2, 0, 1], 'en-GB': [2, 1, 0], de: [2, 1, 0], ja: [0, 1, 2] };
  const edit = fc.record({ at: fc.nat(10), cut: fc.nat(2), put: fc.constantFrom('', ...'0123456789/.- x:') });
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  const property = fc.property(
    fc.constantFrom(...Object.entries(orders)),
    recentDays,
    edits,
    ([locale, order], day, all) => {
      let text = formatDate(day, locale);
      for (const { at, cut, put } of all) text = text.slice(0, at) + put + text.slice(at + cut);
      const value = read(text, locale);
      if (value.startsWith('date')) return;

      expect(text).not.toMatch(/[x:]/);
      const numbers = text.match(/\d+/g)!;
      const [year, month, date] = value.split('-');
      if (numbers.length === 1) {
        const inOrder = (shownYear: string) =>
          [0, 1, 2].map(place => [shownYear, month, date][order.indexOf(place)]).join('');
        expect([inOrder(year), inOrder(year.slice(2)), year + month + date]).toContain(numbers[0]);
      } else {
        const [typedYear, ...rest] = numbers[0].length === 4 ? numbers : order.map(place => numbers[place]);
        expect(numbers).toHaveLength(3);
        expect([year, year.slice(2)]).toContain(typedYear);
        expect(rest.map(Number)).toEqual([Number(month), Number(date)]);
      }
    },
  );
  await fc.assert(property, { seed, numRuns: 3000 });
});

test('an unknown word is never passed over, and no text throws', async () => {
  const property = fc.property(fc.constantFrom(...locales), recentDays, fc.nat(4), (locale, day, place) => {
    const words = new Date(day).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' }).split(' ');
    words.splice(place, 0, 'qzx');
    expect(read(words.join(' '), locale)).toMatch(/^date/);
  });
  await fc.assert(property, { seed, numRuns: 300 });
  await fc.assert(
    fc.property(fc.constantFrom(...locales), fc.string({ unit: 'grapheme' }), (locale, text) => !!read(text, locale)),
    { seed, numRuns: 500 },
  );
});
