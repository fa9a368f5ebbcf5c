import { calendarsOf, dayLength, gregorian, numbersIn } from './calendars.ts';
import { memoize } from './memoize.ts';
import type { Refusal } from './outcome.ts';
import { firstWord, Phrases, type Token } from './tokens.ts';

export type Meaning =
  | { kind: 'month'; month: number; calendar: string }
  | { kind: 'weekday'; weekday: number }
  | { kind: 'era'; calendar: string }
  | { kind: 'filler' };

export interface DateNumber {
  digits: string;
  /** As in `4th`, which can only be the day. */
  isOrdinal: boolean;
  followsDash?: boolean;
}

export interface DateWord {
  /** There may be several: the Spanish `mar` is March and Tuesday. */
  meanings: Meaning[];
  /** How many numbers stand before it. */
  position: number;
}

export interface DatePieces {
  numbers: DateNumber[];
  words: DateWord[];
}

const styles: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric', era: 'short' },
  { month: 'long' },
  { month: 'short' },
  { weekday: 'long' },
];

/** Days that fall in every month of any calendar, and on every weekday. */
const samples = Array.from({ length: 15 }, (_, index) => new Date(Date.UTC(2025, 0, 1) + index * 26 * dayLength));

/** Small words that people write in dates and `Intl` does not. */
const spokenFillers: Record<string, string> = {
  de: 'am den der',
  en: 'of the',
  es: 'el del',
  fr: 'le',
  it: 'il',
  pl: 'r roku',
  ru: 'год года',
  sv: 'den',
  uk: 'року',
  vi: 'ngày năm',
};

const ordinalEnding = /^(st|nd|rd|th|er|o|e|ste|de)$/;
const shortestAbbreviation = 3;

/** Year, month and day marks say what their numbers are, so they are read with those and never passed over. */
const cjkMark = /^ ?[年月日년월일]|\d[月월]/;

function vocabularyOf(locale: string, calendars: string[]): Phrases<Meaning> {
  const phrases = new Phrases<Meaning>();
  const fillers = new Set(spokenFillers[locale.split('-')[0]!]?.split(' '));
  for (const calendar of calendars) {
    const formatters = styles.map(style => new Intl.DateTimeFormat(locale, { ...style, calendar, timeZone: 'UTC' }));
    for (const date of samples) {
      const meanings: Record<string, Meaning> = {
        month: { kind: 'month', month: numbersIn(calendar, date).month, calendar },
        weekday: { kind: 'weekday', weekday: date.getUTCDay() },
        era: { kind: 'era', calendar },
      };
      for (const parts of formatters.map(formatter => formatter.formatToParts(date))) {
        parts.forEach(({ type, value }, index) => {
          const meaning = meanings[type];
          if (type === 'literal' && !cjkMark.test(value)) fillers.add(value);
          if (!meaning || (type === 'month' && cjkMark.test(value))) return;
          phrases.add(value, meaning);
          // Basque and Mongolian inflect a name by the text that follows it.
          const ending = /^\p{L}+/u.exec(parts[index + 1]?.type === 'literal' ? parts[index + 1]!.value : '');
          if (ending && /\p{L}$/u.test(value)) phrases.add(value + ending[0], meaning);
        });
      }
    }
  }
  for (const filler of fillers) {
    for (const phrase of [filler, ...filler.split(' ')]) phrases.add(phrase, { kind: 'filler' });
  }
  return phrases;
}

const localWords = memoize((locale: string) => vocabularyOf(locale, calendarsOf(locale)));
const englishWords = memoize((calendar: string) => vocabularyOf('en', [calendar]));

/** The locale's own names come first. Failing those, a word may be English, or the start of a name in either. */
function meaningsOf(key: string, locale: string): Meaning[] {
  const local = localWords(locale);
  // The Buddhist calendar has the Gregorian months.
  const english = calendarsOf(locale)
    .filter(calendar => calendar === gregorian || calendar === 'buddhist')
    .map(calendar => englishWords(calendar));
  const exact = local.get(key);
  const canBeShort = key.length >= shortestAbbreviation;
  const loose = [local, ...english].flatMap(words => [
    ...words.get(key),
    ...(canBeShort ? words.startingWith(key).filter(({ kind }) => kind === 'month' || kind === 'weekday') : []),
  ]);
  return [...exact, ...loose.filter(({ kind }) => !exact.some(meaning => meaning.kind === kind))];
}

/** Sorts tokens into numbers and known words. */
export function readPieces(tokens: Token[], locale: string): DatePieces | Refusal {
  const numbers: DateNumber[] = [];
  const words: DateWord[] = [];
  const hasWords = tokens.some(token => !token.isNumber);
  let index = 0;
  while (index < tokens.length) {
    const rest = tokens.slice(index);
    const token = rest[0]!;
    const phrase = hasWords ? localWords(locale).match(rest) : undefined;
    const followsNumber = tokens[index - 1]?.isNumber;
    index += phrase?.length ?? 1;

    if (!phrase && token.isNumber) {
      numbers.push({ digits: token.text, isOrdinal: false, followsDash: token.gap.includes('-') });
    } else if (!phrase && followsNumber && numbers.length && ordinalEnding.test(token.key)) {
      numbers.at(-1)!.isOrdinal = true;
    } else {
      const meanings = meaningsOf(phrase?.key ?? token.key, locale);
      if (!meanings.length) return { cause: 'dateUnknownWord', word: firstWord(rest) };
      words.push({ meanings, position: numbers.length });
    }
  }
  return { numbers, words };
}
