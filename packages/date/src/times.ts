// A time is ISO text: `09:30`, or `09:30:15` if its seconds are not zero. Such texts sort as their times do.
import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { isDate } from './days.ts';
import { memoize } from './reading/memoize.ts';

export type HourCycle = 'h11' | 'h12' | 'h23';

export interface TimeLimits {
  min?: string;
  max?: string;
}

export const secondsInDay = 86_400;

const hourCycles: Record<string, HourCycle> = { 12: 'h12', 24: 'h23', h11: 'h11', h12: 'h12', h23: 'h23', h24: 'h23' };

/** The time, if there is one: 24:00 is not rolled over. */
export function timeOf(hour: number, minute = 0, second = 0): string | undefined {
  const exists = hour < 24 && minute < 60 && second < 60;
  return exists ? fromSeconds(hour * 3600 + minute * 60 + second) : undefined;
}

function fromSeconds(seconds: number): string {
  return new Date(seconds * 1000).toISOString().slice(11, seconds % 60 ? 19 : 16);
}

function toSeconds(time: string): number {
  return Date.parse(`1970-01-01T${time}Z`) / 1000;
}

/** The time of an ISO time, the time written in a date-time string, or the local time of a `Date`. */
export function readTime(input: unknown): string | undefined {
  if (isDate(input)) return timeOf(input.getHours(), input.getMinutes(), input.getSeconds());
  if (typeof input !== 'string') return undefined;
  const parts = /^(?:\d{4}-\d\d-\d\d[T ])?(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?(?:Z|[+-][\d:]+)?$/i.exec(input.trim());
  return parts ? timeOf(Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0)) : undefined;
}

export function asTime(): Parser<string | undefined> {
  return createParser('an ISO time such as 09:30, or a Date', readTime);
}

export function asHourCycle(): Parser<HourCycle | undefined> {
  return createParser('12 or 24', input => new Map(Object.entries(hourCycles)).get(String(input).toLowerCase()));
}

const timeFormatter = memoize(
  (locale: string, timeStyle: 'short' | 'medium', hourCycle?: HourCycle) =>
    new Intl.DateTimeFormat(locale, { timeStyle, hourCycle, timeZone: 'UTC' }),
);

export function formatTime(time: string, locale: string, hourCycle?: HourCycle): string {
  const seconds = toSeconds(time);
  const formatter = timeFormatter(locale, seconds % 60 ? 'medium' : 'short', hourCycle);
  // Engines differ in the kind of space before a day period.
  return formatter.format(seconds * 1000).replace(/\s/g, ' ');
}

/** As in a native time input, a `min` after `max` allows the night between them. */
export function isWithinTimes(time: string, { min = '00:00', max = '23:59:59' }: TimeLimits): boolean {
  return min <= max ? time >= min && time <= max : time >= min || time <= max;
}

/** The next time that is a whole number of steps from `min`. It stops at a limit, and with none goes round the clock. */
export function stepTime(time: string, step: number, limits: TimeLimits): string {
  const { min = '00:00', max = '23:59:59' } = limits;
  const origin = toSeconds(min);
  const sinceOrigin = (other: string): number => (toSeconds(other) - origin + secondsInDay) % secondsInDay;
  const size = Math.abs(step);
  const lastStep = Math.floor(sinceOrigin(max) / size);
  const position = sinceOrigin(time) / size;
  let count = step > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1;

  if (!limits.min && !limits.max) count = (count + lastStep + 1) % (lastStep + 1);
  else if (!isWithinTimes(time, limits)) count = time < min && (min <= max || step > 0) ? 0 : lastStep;
  else if (count < 0 || count > lastStep) return time;
  return fromSeconds((origin + count * size) % secondsInDay);
}
