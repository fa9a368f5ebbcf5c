import { maxTextLength, plainText } from '@aurelia-a11y/control/internal';
import { timeOf } from '../times.ts';
import { onlyReading, type Outcome, type Refusal } from './outcome.ts';
import { timeWords } from './time-words.ts';
import { firstWord, type Token, tokenize } from './tokens.ts';

interface TimeNumber {
  digits: string;
  /** What parts it from the number before, spaces aside. */
  separator: string;
  /** As in `5 min`. */
  hasUnit: boolean;
}

interface TimePieces {
  numbers: TimeNumber[];
  /** For each day period, the hours that it covers. */
  periods: number[][];
}

const strayCharacter = /^[-:.,]|[^\p{L}\p{M}\d :.,'’׳״॰·-]/u;

/** No locale writes a time with more. */
const mostTokens = 30;

/** Reads a typed time. With no day period the hour is that of a 24-hour clock, in every locale. */
export function parseTime(typed: string, locale: string): Outcome {
  if (typed.length > maxTextLength) return { cause: 'dateTooLong' };
  // Chinese, Japanese and Korean say "9 hours and a half".
  const text = plainText(typed).replace(/([時时点點시]) ?[半반]/, '$1 30');
  const stray = strayCharacter.exec(text);
  if (stray) return { cause: 'dateUnknownWord', word: stray[0] };
  const tokens = tokenize(text);
  if (tokens.length > mostTokens) return { cause: 'timeIncomplete' };

  const pieces = readPieces(tokens, locale);
  if ('cause' in pieces) return pieces;
  const { numbers, periods } = pieces;
  const clock = numbers.length ? readClock(numbers) : namedHour(periods);
  if (!clock) return { cause: 'timeIncomplete' };
  const [hour, minute, second] = clock as [number, number?, number?];
  const value = timeOf(hour, minute, second);
  if (!value) return { cause: 'timeNoSuchTime' };
  if (!periods.length) return { value };

  const hours = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
  const fitting = hours.filter(candidate => periods.every(period => period.includes(candidate)));
  // Only Japanese counts the afternoon from 0.
  const isMidnightInAfternoon = hour === 0 && fitting[0] === 12 && !locale.startsWith('ja');
  const outcomes = fitting.map(candidate => ({ value: timeOf(candidate, minute, second)! }));
  return onlyReading(isMidnightInAfternoon ? [] : outcomes, 'timeWrongPeriod');
}

function readPieces(tokens: Token[], locale: string): TimePieces | Refusal {
  const numbers: TimeNumber[] = [];
  const periods: number[][] = [];
  let index = 0;
  while (index < tokens.length) {
    const token = tokens[index]!;
    if (token.isNumber) {
      numbers.push({ digits: token.text, separator: token.gap.trim(), hasUnit: false });
      index++;
      continue;
    }

    const words = timeWords(locale);
    const phrase = words.match(tokens.slice(index));
    if (!phrase) return { cause: 'dateUnknownWord', word: firstWord(tokens.slice(index)) };
    index += phrase.length;
    const meanings = words.get(phrase.key);
    const hours = meanings.flatMap(meaning => (meaning.kind === 'period' ? meaning.hour : []));
    const unit = meanings.find(meaning => meaning.kind === 'unit');
    if (hours.length) {
      periods.push(hours);
    } else if (unit) {
      // `9:30 h` names the whole time, but `30 min` is no time of day.
      const isOwnUnit = unit.place === numbers.length - 1;
      if (isOwnUnit) numbers.at(-1)!.hasUnit = true;
      else if (unit.place > 0) return { cause: 'timeIncomplete' };
    }
  }
  return { numbers, periods };
}

/** The hours, then any minutes and seconds. */
function readClock(numbers: TimeNumber[]): number[] | undefined {
  const [first, ...rest] = numbers as [TimeNumber, ...TimeNumber[]];
  if (!rest.length) return splitDigits(first.digits);
  // `9.5` may be 9:05, 9:50 or 9:30.
  const isClear = ({ digits, hasUnit }: TimeNumber): boolean => digits.length === 2 || (hasUnit && digits.length === 1);
  // `9:30-10` is a span, or has a time zone.
  const separators = new Set(rest.map(number => number.separator));
  const isClock = first.digits.length <= 2 && rest.length <= 2 && rest.every(isClear) && separators.size === 1;
  return isClock ? numbers.map(number => Number(number.digits)) : undefined;
}

/** `930` is 9:30. Five digits are more likely a slip than a time with seconds. */
function splitDigits(digits: string): number[] | undefined {
  if (digits.length === 5 || digits.length > 6) return undefined;
  const even = digits.length % 2 ? `0${digits}` : digits;
  return even.match(/../g)!.map(Number);
}

/** `noon` needs no number. */
function namedHour([period]: number[][]): number[] | undefined {
  return period?.length === 1 && period[0]! % 12 === 0 ? period : undefined;
}
