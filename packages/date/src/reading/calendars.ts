// Values are Gregorian, but people in Thailand, Iran and Saudi Arabia also type the dates of their own calendars.
import { dayOf, toUtcDate } from '../days.ts';
import { memoize } from './memoize.ts';

export const gregorian = 'gregory';
export const dayLength = 86_400_000;

/** These have twelve months, and years that are far enough from the Gregorian ones to tell them apart. */
const readable = /^(buddhist|persian|islamic)/;

/** The days among which a date of another calendar is sought, counted from 1970: about the years 1700 to 2400. */
const firstSought = -100_000;
const lastSought = 160_000;

export interface DateNumbers {
  year: number;
  month: number;
  day: number;
}

/** The Gregorian calendar, and the one in which the locale formats dates. */
export const usualCalendars: (locale: string) => string[] = memoize((locale: string) => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  return readable.test(calendar) ? [gregorian, calendar] : [gregorian];
});

/** Those in which a date may be typed. */
export function calendarsOf(locale: string): string[] {
  const usual = usualCalendars(locale);
  // Engines differ on whether this is the default there.
  return usual.length === 1 && /^ar-SA\b/.test(locale) ? [...usual, 'islamic-umalqura'] : usual;
}

const numericFormatter = memoize(
  (calendar: string) =>
    new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC', year: 'numeric', month: 'numeric', day: 'numeric' }),
);

export function numbersIn(calendar: string, date: Date | number): DateNumbers {
  const parts = numericFormatter(calendar).formatToParts(date);
  const numberOf = (type: string): number => Number(parts.find(part => part.type === type)!.value);
  return { year: numberOf('year'), month: numberOf('month'), day: numberOf('day') };
}

export function yearIn(calendar: string, day: string): number {
  return calendar === gregorian ? Number(day.slice(0, 4)) : numbersIn(calendar, toUtcDate(day)).year;
}

/** The ISO day of a date in the calendar, if it has such a date. */
export function dayIn(calendar: string, { year, month, day }: DateNumbers): string | undefined {
  if (calendar === gregorian) return dayOf(year, month, day);
  // `Intl` converts only the other way. Searching it needs no tables, and always agrees with what it formats.
  let low = firstSought;
  let high = lastSought;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    const found = numbersIn(calendar, middle * dayLength);
    const difference = found.year - year || found.month - month || found.day - day;
    if (difference === 0) return new Date(middle * dayLength).toISOString().slice(0, 10);
    if (difference < 0) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}
