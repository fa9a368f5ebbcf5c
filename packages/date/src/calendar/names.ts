import { dayFormatter, toUtcDate } from '../days.ts';

type Namer = (day: string) => string;

/** What a locale calls a day and its parts. */
export interface DayNames {
  readonly locale: string;
  readonly full: Namer;
  readonly number: Namer;
  readonly weekday: Namer;
  readonly shortWeekday: Namer;
  readonly month: Namer;
  readonly monthAndYear: Namer;
  readonly year: Namer;
}

/** The letters that fit over a column. */
const longestWeekday = 4;
const sampleWeek = [1, 2, 3, 4, 5, 6, 7].map(day => `2001-01-0${day}`);

/** Making formatters is slow, and a field makes its calendar anew each time that it opens. */
let latest: DayNames | undefined;

export function namesIn(locale: string): DayNames {
  if (latest?.locale !== locale) latest = createNames(locale);
  return latest;
}

function createNames(locale: string): DayNames {
  function namer(options: Intl.DateTimeFormatOptions): Namer {
    const formatter = dayFormatter(locale, options);
    return day => formatter.format(toUtcDate(day));
  }

  const dayAlone = dayFormatter(locale, { day: 'numeric' });
  const short = namer({ weekday: 'short' });
  const isShortEnough = sampleWeek.every(day => short(day).length <= longestWeekday);
  return {
    locale,
    full: namer({ weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' }),
    // Without the mark that some locales add, as in `12日` and `12.`.
    number: day => dayAlone.formatToParts(toUtcDate(day)).find(part => part.type === 'day')!.value,
    weekday: namer({ weekday: 'long' }),
    shortWeekday: isShortEnough ? short : namer({ weekday: 'narrow' }),
    month: namer({ month: 'long' }),
    monthAndYear: namer({ month: 'long', year: 'numeric' }),
    year: namer({ year: 'numeric' }),
  };
}
