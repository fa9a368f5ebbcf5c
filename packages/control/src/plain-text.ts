/** Longer text is refused before it is parsed. */
export const maxTextLength = 1000;

/** From a full-width form to the ASCII character that it stands for. */
const fullWidthOffset = 0xfee0;

/**
 * Typed or pasted text with ASCII digits, no full-width forms, no invisible marks, `-` for every dash and minus sign,
 * and single spaces that are trimmed. Letter case stays. Pass whatever it is compared with through this too.
 */
export function plainText(text: string): string {
  // Not NFKC, which would turn 10² into 102.
  return text
    .normalize()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, form => String.fromCharCode(form.charCodeAt(0) - fullWidthOffset))
    .replace(/\p{Nd}/gu, digit => String(digitValue(digit)))
    .replace(/[\p{Dash}\u02d7\u2796\u30fc\uff70]/gu, '-')
    .replace(/[\u3002\uff61]/g, '.')
    .replace(/[\u060c\u3001\uff64]/g, ',')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Unicode keeps each script's digits in a row from 0 to 9, and some rows follow one another. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}
