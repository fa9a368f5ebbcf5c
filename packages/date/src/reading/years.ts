import { earliestDay, latestDay } from '../days.ts';
import { calendarsOf, dayIn, usualCalendars, yearIn } from './calendars.ts';
import type { Outcome } from './outcome.ts';

export interface DateContext {
  locale: string;
  today: string;
  min?: string;
  max?: string;
}

/** A date whose year is still as it was typed. */
export interface SpelledDate {
  year: string;
  month: number;
  day: number;
  /** Those that its words allow. */
  calendars: string[];
  hasEra: boolean;
}

const yearsBack = 80;
const oldestAge = 98;

/** Settles the calendar and the century. */
export function settleDate(date: SpelledDate, context: DateContext): Outcome {
  if (date.month < 1 || date.month > 12) return { cause: 'dateNoSuchMonth' };
  if (date.year.length === 2) return settleShortYear(date, context);
  const year = Number(date.year);
  if (date.year.length !== 4 || year === 0) return { cause: 'dateUnclearYear' };

  const calendar = date.hasEra ? date.calendars[0] : nearestCalendar(year, context);
  if (!calendar || !date.calendars.includes(calendar)) return { cause: 'dateAmbiguous' };
  const value = dayIn(calendar, { ...date, year });
  return value ? { value } : { cause: 'dateNoSuchDay' };
}

/** In Thailand 2568 is a Buddhist year, and 2025 a Gregorian one. */
function nearestCalendar(year: number, { locale, today }: DateContext): string {
  const distance = (calendar: string): number => Math.abs(yearIn(calendar, today) - year);
  return calendarsOf(locale).reduce((nearest, other) => (distance(other) < distance(nearest) ? other : nearest));
}

/** In Thailand 68 is 1968 or 2025, and only the limits can tell which. */
function settleShortYear(date: SpelledDate, context: DateContext): Outcome {
  const usual = date.calendars.filter(calendar => usualCalendars(context.locale).includes(calendar));
  const calendars = usual.length ? usual : date.calendars;
  const days = calendars.flatMap(calendar => dayInCentury(calendar, date, context) ?? []);
  if (!days.length) return { cause: 'dateNoSuchDay' };
  const readings = calendars.length > 1 ? days.filter(day => isWithin(day, context)) : days;
  const isSettled = readings.length === 1 && days.length === calendars.length;
  return isSettled ? { value: readings[0]! } : { cause: 'dateUnclearYear' };
}

function dayInCentury(calendar: string, date: SpelledDate, context: DateContext): string | undefined {
  const { today, min, max } = context;
  const firstFrom = (start: number): number => start + ((((Number(date.year) - start) % 100) + 100) % 100);
  const usual = dayIn(calendar, { ...date, year: firstFrom(yearIn(calendar, today) - yearsBack) });
  if (!usual || isWithin(usual, context)) return usual;

  // With one limit, only a lifetime from it counts: a day just past it is a slip, and not one of another century.
  const firstYear = min ? yearIn(calendar, min) : yearIn(calendar, max!) - oldestAge;
  const lastYear = max ? yearIn(calendar, max) : firstYear + yearsBack;
  const fitting: string[] = [];
  for (let year = firstFrom(firstYear); year <= lastYear; year += 100) {
    const day = dayIn(calendar, { ...date, year });
    if (day && isWithin(day, context)) fitting.push(day);
  }
  return fitting.length === 1 ? fitting[0] : usual;
}

function isWithin(day: string, { min = earliestDay, max = latestDay }: DateContext): boolean {
  return day >= min && day <= max;
}
