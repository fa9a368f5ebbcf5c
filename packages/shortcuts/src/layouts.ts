// How keyboard layouts report their keys. A "place" is a key's `code`, which names what a US keyboard has there.

interface Place {
  plain: string;
  shifted: string;
  /** What a US Mac types there with Option. */
  withOption?: string;
}

const punctuationPlaces: Record<string, Place | undefined> = {
  Backquote: { plain: '`', shifted: '~' },
  Minus: { plain: '-', shifted: '_', withOption: '–—' },
  Equal: { plain: '=', shifted: '+', withOption: '≠±' },
  BracketLeft: { plain: '[', shifted: '{', withOption: '“”' },
  BracketRight: { plain: ']', shifted: '}', withOption: '‘’' },
  Backslash: { plain: '\\', shifted: '|', withOption: '«»' },
  Semicolon: { plain: ';', shifted: ':', withOption: '…Ú' },
  Quote: { plain: "'", shifted: '"', withOption: 'æÆ' },
  Comma: { plain: ',', shifted: '<', withOption: '≤¯' },
  Period: { plain: '.', shifted: '>', withOption: '≥˘' },
  Slash: { plain: '/', shifted: '?', withOption: '÷¿' },
};

/** The punctuation that Hebrew, Greek and, with Shift, Arabic have on letter keys. */
const foreignPunctuation: Record<string, string | undefined> = {
  KeyQ: '/;:',
  KeyW: "'΅",
  KeyU: '‘',
  KeyI: '÷',
  KeyO: '×',
  KeyD: ']',
  KeyF: '[',
  KeyL: '/',
  KeyZ: '~',
  KeyC: '}',
  KeyV: '{',
  KeyM: '’',
};

/** What BÉPO, Neo and Turkish have on letter keys, with no modifier. */
const accentedBaseLetters = /[àèéäöüğıİ]/i;

export function placeOf(code: string): Place | undefined {
  const [, letter, digit] = /^(?:Key([A-Z])|Digit(\d))$/.exec(code) ?? [];
  if (letter) return { plain: letter.toLowerCase(), shifted: letter };
  if (digit) return { plain: digit, shifted: ')!@#$%^&*('.charAt(Number(digit)) };
  return punctuationPlaces[code];
}

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

export function isLatinLetter(key: string): boolean {
  return /^\p{Script=Latin}$/u.test(key);
}

/** Whether the key is of a script, such as Cyrillic, whose layouts have no Latin letters. */
export function isForeign(key: string): boolean {
  return /[^\p{Script_Extensions=Latin}\p{Script_Extensions=Common}]/u.test(key);
}

export function isForeignPunctuation(key: string, code: string): boolean {
  return !!foreignPunctuation[code]?.includes(key);
}

/** Whether a letter or digit key gives this character only with Option or AltGr, on any common layout. */
export function isThirdLevel(key: string, code: string): boolean {
  if (!/^(Key|Digit)/.test(code) || key === placeOf(code)?.shifted) return false;
  if (isForeign(key) || isForeignPunctuation(key, code)) return false;
  if (isAscii(key)) return /^[[\]{}|\\@~]$/.test(key);
  // The digit keys of AZERTY and Czech hold letters.
  return code.startsWith('Digit') ? !/\p{Ll}/u.test(key) : !accentedBaseLetters.test(key);
}

/**
 * Greek and Programmer Dvorak both report a semicolon at the place of Q.
 * Only the letters that were typed before tell them apart.
 */
export class LayoutWatcher {
  /** Whether the layout is a Latin one that has moved its letters. */
  isRearranged = false;

  note(key: string, code: string): void {
    if (isForeign(key)) this.isRearranged = false;
    else if (/^[a-z]$/i.test(key) && placeOf(code) && code !== `Key${key.toUpperCase()}`) this.isRearranged = true;
  }
}
