import { expect, test } from 'vitest';
import { formatDate } from '../src/reading/date-layout.ts';
import { parseDate } from '../src/reading/parse-date.ts';
import { parseTime } from '../src/reading/parse-time.ts';
import { formatTime } from '../src/times.ts';
import { locales } from './locales.ts';

// The properties run on Node's locale data. Each engine has its own.
const days = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2025, month, 2 + month * 2)));

test.each(locales)('what this engine formats in %s reads back the same', locale => {
  const context = { locale, today: '2025-06-15' };
  const formatters = (['medium', 'long', 'full'] as const).map(
    dateStyle => new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }),
  );
  for (const date of days) {
    const value = date.toISOString().slice(0, 10);
    for (const text of [formatDate(value, locale), ...formatters.map(formatter => formatter.format(date))]) {
      expect(parseDate(text, context), text).toEqual({ value });
    }
  }
  for (const value of ['00:00', '00:30', '09:05:07', '12:00', '12:30', '21:30']) {
    for (const text of [formatTime(value, locale), formatTime(value, locale, 'h12')]) {
      expect(parseTime(text, locale), text).toEqual({ value });
    }
  }
});
