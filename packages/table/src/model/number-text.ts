import { maxTextLength, plainText } from '@aurelia-a11y/control/internal';

function decimalMark(locale: string): string {
  return plainText((1.5).toLocaleString(locale)).includes(',') ? ',' : '.';
}

/** A number as the text editor shows it: every digit, and no grouping. */
export function writeNumber(value: number, locale: string): string {
  const text = value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 });
  return text.replace('.', decimalMark(locale));
}

/** Null for empty text, and undefined for text that has no single reading. */
export function readNumber(typed: string, locale: string): number | null | undefined {
  if (typed.length > maxTextLength) return undefined;
  const text = plainText(typed).replace('٫', decimalMark(locale));
  if (!text) return null;
  const usesComma = decimalMark(locale) === ',';
  // Where the comma is the decimal mark, 1.500 may be one and a half or fifteen hundred.
  if (usesComma && /^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(text)) return undefined;
  const plain = usesComma ? text.replace(',', '.') : text;
  if (!/^[-+]?(\d+\.?\d*|\.\d+)$/.test(plain)) return undefined;
  const number = Number(plain);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}
