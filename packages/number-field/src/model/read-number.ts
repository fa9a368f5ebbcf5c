import { maxTextLength } from '@aurelia-a11y/control/internal';
import { splitDigits } from './separators.ts';
import { fold, type Symbols } from './symbols.ts';

/** Why a text has no single reading, as the key of its message. */
export type Cause =
  'numberTooLong' | 'numberUnreadable' | 'numberAmbiguous' | 'numberGrouping' | 'numberLabel' | 'numberPrecision';

/**
 * What stands before the digits, the digits with their separators, an exponent, and what stands after.
 * A point that follows a letter or a slash ends an abbreviation, as in Rs.500 and S/.500.
 */
const anatomy = /^(\D*?)((?:(?<![\p{L}\p{M}/])[.,٫])?\d(?:[\d.,٫٬' ]*\d)?[.,٫]?)(?:e([-+]?\d+))?(\D*)$/u;

/** Where signs may stand around the digits, which are `#`. */
const positive = ['#', '+#', '#+'];
const negative = ['-#', '#-', '(#)'];

/** The one number that a text spells, or why there is none. `shown` is the text that it was typed over. */
export function readNumber(typed: string, symbols: Symbols, shown = ''): number | Cause {
  if (typed.length > maxTextLength) return 'numberTooLong';
  // Two cells of a spreadsheet are two numbers, not two groups.
  if (/\S\s*[\t\n]\s*\p{Nd}/u.test(typed)) return 'numberUnreadable';
  const text = prepare(typed, symbols);
  const [, before = '', digits, exponent = 0, after = ''] = anatomy.exec(text) ?? [];
  if (!digits) return symbols.words.get(text) ?? 'numberUnreadable';

  const signsBefore = signsOf(before, symbols);
  const signsAfter = signsOf(after, symbols);
  if (signsBefore === undefined || signsAfter === undefined) return 'numberLabel';
  const signs = `${signsBefore}#${signsAfter}`;
  const isNegative = negative.includes(signs);
  if (!isNegative && !positive.includes(signs)) return 'numberUnreadable';

  const split = splitDigits(digits, symbols, prepare(shown, symbols));
  if (typeof split === 'string') return split;
  const power = Number(exponent) - (symbols.style === 'percent' ? 2 : 0);
  const size = Number(`${split.whole}.${split.fraction}e${power}`);
  const [keptDigits = ''] = size.toExponential().split('e');
  if (!Number.isFinite(size) || significant(keptDigits) !== significant(split.whole + split.fraction)) {
    return 'numberPrecision';
  }
  return isNegative && size > 0 ? -size : size;
}

function prepare(typed: string, { digits, decimals }: Symbols): string {
  let text = typed;
  // Chinese digits are letters to Unicode.
  for (const [value, digit] of digits.entries()) text = text.replaceAll(digit, String(value));
  // The dash of 12,- stands for no cents, and is not a minus sign.
  text = fold(text).replace(/(\d[.,])-+(?!\d)/, '$1');
  // The sign of the escudo is its decimal separator.
  return decimals[0] === '$' ? text.replace(/(\d)\$(?=\d)/, '$1٫') : text;
}

/** The signs and brackets on one side of the digits. Undefined if more than they and one known label stand there. */
function signsOf(side: string, { labels, style }: Symbols): string | undefined {
  const text = side.replaceAll(' ', '');
  // A field with no currency or unit of its own has none that a pasted currency could contradict.
  const known = style === 'decimal' ? currenciesIn(text) : labels;
  return ['', ...known].map(label => text.replace(label, '')).find(rest => /^[-+()]*$/.test(rest));
}

function currenciesIn(text: string): string[] {
  const [sign] = /(?:us|ca?|au?|nz|hk|mx|r)?\p{Sc}/u.exec(text) ?? [];
  if (sign) return [sign];
  return /[a-z]/.test(text) ? Intl.supportedValuesOf('currency').map(code => code.toLowerCase()) : [];
}

function significant(digits: string): string {
  return digits.replace('.', '').replace(/^0+|0+$/g, '');
}
