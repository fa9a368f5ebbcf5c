import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { getDayOfWeek, parseDate } from '@internationalized/date';

export type Weekday = 'sun' | 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat';

/** How many days of its week come before a day. */
export type ColumnOf = (day: string) => number;

const weekdays = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];

/** An English name, whole or in three letters, or a number. Sunday is 0 as in `Date`, and 7 as in `Intl`. */
export function asWeekday(): Parser<Weekday | undefined> {
  return createParser('a weekday such as monday or mon, or a number from 0 for Sunday', readWeekday);
}

function readWeekday(input: unknown): Weekday | undefined {
  if (typeof input !== 'string' && typeof input !== 'number') return undefined;
  const word = String(input).toLowerCase();
  const name = /^[0-7]$/.test(word)
    ? weekdays[Number(word) % 7]
    : weekdays.find(weekday => word === weekday || word === weekday.slice(0, 3));
  return name?.slice(0, 3) as Weekday | undefined;
}

export function columnOf(day: string, locale: string, firstDay?: Weekday): number {
  return getDayOfWeek(parseDate(day), locale, firstDay);
}
