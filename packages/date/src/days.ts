// A day is ISO text such as `2025-03-12`, in the years 1 to 9999. Such texts sort as their days do.
import { type Parser, warn } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { type DateDuration, parseDate } from '@internationalized/date';

export const earliestDay = '0001-01-01';
export const latestDay = '9999-12-31';

/** Whether a day, given as ISO text, cannot be chosen. */
export type DayTest = (day: string) => boolean;

/** The day, if there is one: 31 February is not rolled over. `month` starts at 1. */
export function dayOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(0);
  // `Date.UTC` would take the years up to 99 for the 1900s.
  date.setUTCFullYear(year, month - 1, day);
  const exists = year >= 1 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** The day of an ISO date, the day written in a date-time string, or the local day of a `Date`. */
export function readDay(input: unknown): string | undefined {
  if (isDate(input)) return dayOf(input.getFullYear(), input.getMonth() + 1, input.getDate());
  if (typeof input !== 'string') return undefined;
  const parts = /^(\d{4})-(\d\d)-(\d\d)(?:$|[T ]\d\d)/i.exec(input.trim());
  return parts ? dayOf(Number(parts[1]), Number(parts[2]), Number(parts[3])) : undefined;
}

/** Unlike `instanceof`, this holds for the dates of a frame, and under fake timers. */
export function isDate(input: unknown): input is Date {
  return Object.prototype.toString.call(input) === '[object Date]';
}

export function asDay(): Parser<string | undefined> {
  return createParser('an ISO date such as 2025-03-12, or a Date', readDay);
}

export function asDayTest(): Parser<DayTest | undefined> {
  return createParser('a function of an ISO date', input =>
    typeof input === 'function' ? (input as DayTest) : undefined,
  );
}

const failedTests = new WeakSet<DayTest>();

/** Asks the app's test. One that throws closes the day, and is warned of once. */
export function isDayUnavailable(day: string, test: DayTest | undefined): boolean {
  if (!test) return false;
  try {
    return !!test(day);
  } catch (error) {
    const message = `is-unavailable threw for "${day}". Make it return a boolean for any ISO date.`;
    if (!failedTests.has(test)) warn(message, error);
    failedTests.add(test);
    return true;
  }
}

export function today(): string {
  return readDay(new Date())!;
}

/** It stops at the ends of time, and a month after 31 January is the last of February. */
export function addToDay(day: string, duration: DateDuration): string {
  const date = parseDate(day).add(duration);
  return date.era === 'BC' ? earliestDay : date.toString();
}

/** Whether the test holds for any day from `start` to `end`. */
export function hasDayBetween(start: string, end: string, test: DayTest): boolean {
  for (let day = start; day < end; day = addToDay(day, { days: 1 })) {
    if (test(day)) return true;
  }
  return test(end);
}

/** The start of the day in UTC, for a formatter from `dayFormatter`. */
export function toUtcDate(day: string): Date {
  return new Date(`${day}T00:00:00Z`);
}

/** A formatter that no time zone shifts. It is Gregorian in every locale, as the values are. */
export function dayFormatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, calendar: 'gregory', timeZone: 'UTC' });
}
