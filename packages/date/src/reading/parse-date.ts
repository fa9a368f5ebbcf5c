import { maxTextLength, plainText } from '@aurelia-a11y/control/internal';
import { toUtcDate } from '../days.ts';
import { calendarsOf } from './calendars.ts';
import { type DatePart, layoutOf } from './date-layout.ts';
import { type DateNumber, type DatePieces, type DateWord, readPieces } from './date-words.ts';
import { onlyReading, type Outcome, type Refusal } from './outcome.ts';
import { tokenize } from './tokens.ts';
import { type DateContext, settleDate } from './years.ts';

/** Which number is which. A month that was named has the calendars that know its name. */
interface Arrangement {
  year: DateNumber;
  month: DateNumber;
  day: DateNumber;
  calendars?: string[];
}

const isoOrder: DatePart[] = ['year', 'month', 'day'];
const isoTimestamp = /^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d(:\d\d([.,]\d+)?)? ?(Z|[+-]\d\d(:?\d\d)?)?$/i;
const cjkDate = /(\d+) ?[年년] ?(\d+) ?[月월] ?(\d+)(?: ?[日일号號])?/;
const strayCharacter = /^-|[^\p{L}\p{M}\d ./\\,_'’()°·・׳״॰၊․་፣-]/u;

/** No locale writes a date with more. */
const mostTokens = 40;

/** Eight digits such as 20111012 spell a day of 2011 in ISO, and are not meant as one of the year 1012. */
const earliestBareYear = '1300';

/** Reads a typed date. It never swaps day and month, rolls a day over, or passes over what it does not know. */
export function parseDate(typed: string, context: DateContext): Outcome {
  if (typed.length > maxTextLength) return { cause: 'dateTooLong' };
  const plain = plainText(typed).replace(isoTimestamp, '$1');
  const text = plain.replace(cjkDate, '$1/$2/$3 ');
  const stray = strayCharacter.exec(text);
  if (stray) return { cause: 'dateUnknownWord', word: stray[0] };
  const tokens = tokenize(text);
  if (tokens.length > mostTokens || /\d[年月년월]/.test(text)) return { cause: 'dateIncomplete' };

  const pieces = readPieces(tokens, context.locale);
  if ('cause' in pieces) return pieces;
  const order = cjkDate.test(plain) ? isoOrder : layoutOf(context.locale).order;
  const { numbers, words } = pieces;
  if (numbers.length === 1) return readDigits(numbers[0]!, order, words, context);
  if (numbers.length === 2) return readNamedMonth(pieces, context);
  if (numbers.length === 3) return readNumbers(numbers, order, words, context);
  return { cause: 'dateIncomplete' };
}

function readNumbers(numbers: DateNumber[], usualOrder: DatePart[], words: DateWord[], context: DateContext): Outcome {
  const startsWithYear = isLong(numbers[0]!);
  const order = startsWithYear ? isoOrder : usualOrder;
  if (!startsWithYear && order[0] === 'year' && isLong(numbers[2]!)) return { cause: 'dateYearFirst' };
  const numberOf = (part: DatePart): DateNumber => numbers[order.indexOf(part)]!;
  return settle({ year: numberOf('year'), month: numberOf('month'), day: numberOf('day') }, words, context);
}

/** Six or eight digits with nothing between them. Any other count could be cut in more than one way. */
function readDigits({ digits }: DateNumber, order: DatePart[], words: DateWord[], context: DateContext): Outcome {
  if (digits.length !== 6 && digits.length !== 8) return { cause: 'dateIncomplete' };
  const orders = digits.length === 8 ? [order, isoOrder] : [order];
  const outcomes = orders.map((parts): Outcome => {
    const widths = parts.map(part => `(.{${part === 'year' ? digits.length - 4 : 2}})`);
    const numbers = new RegExp(widths.join('')).exec(digits)!.slice(1).map(toNumber);
    const outcome = readNumbers(numbers, parts, words, context);
    return 'value' in outcome && outcome.value < earliestBareYear ? { cause: 'dateAmbiguous' } : outcome;
  });
  return onlyReading(outcomes, 'dateIncomplete');
}

/** Tries each word that can be a month as the month. */
function readNamedMonth({ numbers, words }: DatePieces, context: DateContext): Outcome {
  const outcomes: Outcome[] = [];
  for (const word of words) {
    const others = words.filter(other => other !== word);
    const months = word.meanings.filter(meaning => meaning.kind === 'month');
    const rest = tellDayFromYear(numbers, word, context.locale);
    for (const month of new Set(months.map(meaning => meaning.month))) {
      const calendars = months.filter(meaning => meaning.month === month).map(meaning => meaning.calendar);
      const named = { month: toNumber(String(month)), calendars };
      outcomes.push('cause' in rest ? rest : settle({ ...rest, ...named }, others, context));
    }
  }
  return onlyReading(outcomes, 'dateIncomplete');
}

function tellDayFromYear(
  numbers: DateNumber[],
  month: DateWord,
  locale: string,
): Pick<Arrangement, 'day' | 'year'> | Refusal {
  const [first, second] = numbers as [DateNumber, DateNumber];
  if (isLong(first)) return { year: first, day: second };
  if (isLong(second)) return { day: first, year: second };
  // `12-14 March` and `March 12-14` are spans of days, and not in 2014.
  const isSpan = month.position === 2 || (month.position === 0 && second.followsDash && !first.followsDash);
  if (isSpan) return { cause: 'dateUnclearYear' };
  const isDayFirst = first.isOrdinal || month.position === 0 || !layoutOf(locale).writesYearFirst;
  return isDayFirst ? { day: first, year: second } : { cause: 'dateUnclearYear' };
}

/** Gives the day, if every other word agrees with it. */
function settle(arrangement: Arrangement, words: DateWord[], context: DateContext): Outcome {
  const { year, month, day } = arrangement;
  const hasSecondMonth = words.some(word => isOnly('month', word));
  if (hasSecondMonth || year.isOrdinal || month.isOrdinal) return { cause: 'dateAmbiguous' };
  if (isLong(month)) return { cause: 'dateNoSuchMonth' };
  if (isLong(day)) return { cause: 'dateNoSuchDay' };

  const eras = words.filter(word => isOnly('era', word));
  const calendars = [...new Set(arrangement.calendars ?? calendarsOf(context.locale))].filter(name =>
    eras.every(era => era.meanings.some(meaning => meaning.kind === 'era' && meaning.calendar === name)),
  );
  const date = { year: year.digits, month: Number(month.digits), day: Number(day.digits) };
  const outcome = settleDate({ ...date, calendars, hasEra: eras.length > 0 }, context);
  if ('cause' in outcome) return outcome;
  const weekday = toUtcDate(outcome.value).getUTCDay();
  return words.every(word => allowsWeekday(word, weekday)) ? outcome : { cause: 'dateWrongWeekday' };
}

function allowsWeekday({ meanings }: DateWord, weekday: number): boolean {
  return meanings.some(meaning =>
    meaning.kind === 'weekday' ? meaning.weekday === weekday : meaning.kind !== 'month',
  );
}

function isOnly(kind: string, { meanings }: DateWord): boolean {
  return meanings.every(meaning => meaning.kind === kind);
}

function isLong({ digits }: DateNumber): boolean {
  return digits.length > 2;
}

function toNumber(digits: string): DateNumber {
  return { digits, isOrdinal: false };
}
