import { plainText } from '@aurelia-a11y/control/internal';

/** A number or a word. */
export interface Token {
  text: string;
  isNumber: boolean;
  /** What it is looked up by: blind to case, accents and leading zeros. */
  key: string;
  /** The spaces and punctuation before it. */
  gap: string;
}

/** These scripts join words with no space between them, so each letter is a token. */
const joined = /(?=\p{L})[\p{sc=Han}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Hebr}]/u.source;
const tokenPattern = new RegExp(`([^\\p{L}\\p{M}\\d]*)(\\d+|${joined}\\p{M}*|(?:(?!${joined})[\\p{L}\\p{M}])+)`, 'gu');

/** Letters that keyboards and capitals exchange. */
const twins: Record<string, string> = { ı: 'i', ς: 'σ', ی: 'ي', ک: 'ك' };

/** No name of a month or a weekday has more tokens. */
const longestPhrase = 16;

/** The text must have been through `plainText`. */
export function tokenize(text: string): Token[] {
  return [...text.matchAll(tokenPattern)].map(([, gap, token]) => {
    const isNumber = /\d/.test(token!);
    return { text: token!, isNumber, key: isNumber ? `(${Number(token)})` : fold(token!), gap: gap! };
  });
}

function fold(word: string): string {
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u0655]/g, '')
    .replace(/./gu, letter => twins[letter] ?? letter);
}

function keyOf(tokens: Token[]): string {
  return tokens.map(token => token.key).join('');
}

/** What words and runs of words mean. Punctuation within one does not count, so `p. m.` is `pm`. */
export class Phrases<Meaning> {
  private readonly meanings = new Map<string, Meaning[]>();

  add(phrase: string, meaning: Meaning): void {
    const tokens = tokenize(plainText(phrase));
    if (tokens.every(token => token.isNumber)) return;
    const key = keyOf(tokens);
    const known = this.get(key);
    const isNew = known.every(other => JSON.stringify(other) !== JSON.stringify(meaning));
    if (isNew) this.meanings.set(key, [...known, meaning]);
  }

  get(key: string): Meaning[] {
    return this.meanings.get(key) ?? [];
  }

  startingWith(key: string): Meaning[] {
    return [...this.meanings].flatMap(([phrase, meanings]) => (phrase.startsWith(key) ? meanings : []));
  }

  /** The longest phrase that the tokens begin with. */
  match(tokens: Token[]): { key: string; length: number } | undefined {
    for (let length = Math.min(tokens.length, longestPhrase); length > 0; length--) {
      const key = keyOf(tokens.slice(0, length));
      if (this.meanings.has(key)) return { key, length };
    }
    return undefined;
  }
}

/** The word that the tokens begin with, as it was typed. */
export function firstWord(tokens: Token[]): string {
  const end = tokens.findIndex((token, index) => index > 0 && (token.isNumber || token.gap));
  return tokens
    .slice(0, end < 0 ? undefined : end)
    .map(token => token.text)
    .join('');
}
