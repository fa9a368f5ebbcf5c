import type { Symbols } from './symbols.ts';

/** A number's digits on each side of its decimal separator, or why they cannot be told apart. */
export type Split = { whole: string; fraction: string } | 'numberAmbiguous' | 'numberGrouping';

/** In threes, or in twos before the last three as in India. One separator serves throughout. */
const grouped = /^(\d{1,3}([.,٬' ])\d{3}(\2\d{3})*|\d\d?([.,٬' ])(\d\d\4)+\d{3})$/;

/** The digits of a whole number, if any separators in it stand where groups end. */
function ungroup(text: string, { isPadded }: Symbols): string | undefined {
  const digits = text.replace(/\D/g, '');
  const isGrouped = grouped.test(text) && (isPadded || !text.startsWith('0'));
  return digits === text || isGrouped ? digits : undefined;
}

/** Whether deleting characters from the original can leave this text. */
function isLeftOf(original: string, text: string): boolean {
  let matched = 0;
  for (const character of original) if (character === text[matched]) matched++;
  return matched === text.length;
}

/**
 * Finds the decimal separator by where the separators stand. The locale decides only where both readings are well
 * formed, as in 1,234. `shown` is the text that was typed over.
 */
export function splitDigits(text: string, symbols: Symbols, shown: string): Split {
  const integer = ungroup(text, symbols);
  const asInteger: Split = integer === undefined ? 'numberGrouping' : { whole: integer, fraction: '' };
  const [, head = '', separator, fraction = ''] = /^(.*)([.,٫])(\d*)$/.exec(text) ?? [];
  const whole = ungroup(head, symbols);
  if (!separator || whole === undefined || head.includes(separator)) return asInteger;

  const asDecimal = { whole, fraction };
  if (separator === '٫' || symbols.decimals.includes(separator)) return asDecimal;
  if (integer !== undefined) return separator === symbols.group ? asInteger : 'numberAmbiguous';
  // In English, "1.234," may be German, or may end in punctuation.
  if (!fraction && /[.,]/.test(head)) return 'numberAmbiguous';

  // A digit that is added to 1,234 or deleted from it leaves a group separator, which must not turn into a decimal one.
  const mayBeGroup = separator === symbols.group && /^[1-9]\d{0,2}$/.test(head);
  const isEditedGroup = fraction.length > 3 || (fraction !== '' && isLeftOf(shown, text));
  return mayBeGroup && isEditedGroup ? 'numberAmbiguous' : asDecimal;
}
