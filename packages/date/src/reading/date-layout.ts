import { dayFormatter, toUtcDate } from '../days.ts';
import { memoize } from './memoize.ts';

export type DatePart = 'year' | 'month' | 'day';

interface DateLayout {
  /** Of a date in numbers. */
  order: DatePart[];
  /** Whether the year comes before the day when the month has its name. */
  writesYearFirst: boolean;
  formatter: Intl.DateTimeFormat;
  zero: string;
}

const numeric = { year: 'numeric', month: '2-digit', day: '2-digit' } as const;

const localeThatStartsWith: Record<DatePart, string> = { year: 'sv', month: 'en-US', day: 'en-GB' };

function isDatePart(type: string): type is DatePart {
  return type in numeric;
}

function orderOf(formatter: Intl.DateTimeFormat): DatePart[] {
  return formatter
    .formatToParts(0)
    .map(part => part.type)
    .filter(isDatePart);
}

export const layoutOf: (locale: string) => DateLayout = memoize((locale: string) => {
  const order = orderOf(dayFormatter(locale, { dateStyle: 'short' }));
  // In a few locales the two disagree: Kyrgyz puts a full year before day and month, which could not be told from ISO.
  const isConsistent = orderOf(dayFormatter(locale, numeric)).join() === order.join();
  const formatter = dayFormatter(isConsistent ? locale : localeThatStartsWith[order[0]!], numeric);
  const { numberingSystem } = formatter.resolvedOptions();
  return {
    formatter,
    order: orderOf(formatter),
    writesYearFirst: orderOf(dayFormatter(locale, { dateStyle: 'long' }))[0] === 'year',
    zero: new Intl.NumberFormat('en', { numberingSystem }).format(0),
  };
});

/** The day in the locale's numbers. Its year always has four digits, so that it reads back the same. */
export function formatDate(day: string, locale: string): string {
  const { formatter, zero } = layoutOf(locale);
  const parts = formatter.formatToParts(toUtcDate(day));
  return spaced(parts.map(({ type, value }) => (type === 'year' ? value.padStart(4, zero) : value)));
}

/** The locale's pattern, such as `DD.MM.YYYY`. */
export function datePattern(locale: string, letters: Record<DatePart, string>): string {
  const parts = layoutOf(locale).formatter.formatToParts(0);
  return spaced(parts.map(({ type, value }) => (isDatePart(type) ? letters[type] : value)));
}

/** Engines differ in the kind of space that they format with. */
function spaced(parts: string[]): string {
  return parts.join('').replace(/\s/g, ' ');
}
