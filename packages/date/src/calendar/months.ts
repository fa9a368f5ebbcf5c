// A month is given as its first day.
import { addToDay, dayOf } from '../days.ts';
import type { ColumnOf } from './weekday.ts';

export function monthOf(day: string): string {
  return `${day.slice(0, 8)}01`;
}

export function yearOf(day: string): number {
  return Number(day.slice(0, 4));
}

/** From 1 to 12. */
export function monthNumberOf(day: string): number {
  return Number(day.slice(5, 7));
}

export function clampDay(day: string, min: string, max: string): string {
  if (day < min) return min;
  return day > max ? max : day;
}

export function addToMonth(month: string, months: number): string {
  return monthOf(addToDay(month, { months }));
}

/** The month's days in rows of seven, with undefined where a day belongs to another month. */
export function weeksOf(month: string, columnOf: ColumnOf): (string | undefined)[][] {
  const offset = columnOf(month);
  const dayAt = (index: number): string | undefined => dayOf(yearOf(month), monthNumberOf(month), index - offset + 1);
  const weeks = Array.from({ length: 6 }, (_, row) =>
    Array.from({ length: 7 }, (_, column) => dayAt(row * 7 + column)),
  );
  return weeks.filter(week => week.some(Boolean));
}
