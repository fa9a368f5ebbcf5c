import type { Parser } from '@aurelia-a11y/core';
import { createParser, hasPage } from '@aurelia-a11y/core/internal';

export const modifiers: readonly string[] = ['Control', 'Meta', 'Alt', 'Shift'];

/** One step of a shortcut, as its author wrote it. */
export interface Press {
  required: string[];
  /** Written in brackets, as in `[Shift]+a`. */
  optional: string[];
  /** A `key` or a `code` of `KeyboardEvent`, or a pattern for either. */
  key: string | RegExp;
  /** The key as it was written, a pattern without its parentheses. */
  name: string;
}

/** A modifier and its plus sign. Any other plus sign is the key, or a part of a pattern. */
const leadingModifier = /^(?:([$\w]+)|\[([$\w]+)\])\+/;
const characterCodes = [
  /^(Key.|Digit.|Space|Intl.+|Numpad(\d|Add|Subtract|Multiply|Divide|Decimal))$/,
  /^(Slash|Backslash|Comma|Period|Minus|Equal|Semicolon|Quote|Backquote|BracketLeft|BracketRight)$/,
];

export function isApple(): boolean {
  return hasPage() && /Mac|iP/.test(navigator.platform);
}

export function isOneCharacter(key: string): boolean {
  return [...key].length === 1;
}

/** Reads keys such as `$mod+k` or `g i`. It throws for a pattern that is no regular expression. */
export function parseKeys(keys: string): [Press, ...Press[]] {
  return keys.split(' ').map(parsePress) as [Press, ...Press[]];
}

function parsePress(text: string): Press {
  const match = leadingModifier.exec(text);
  if (!match) return parseKey(text);
  const [prefix, required, optional] = match;
  const press = parsePress(text.slice(prefix.length));
  if (required) press.required.unshift(resolveModifier(required));
  if (optional) press.optional.unshift(resolveModifier(optional));
  return press;
}

function parseKey(text: string): Press {
  const pattern = /^\((.+)\)$/.exec(text)?.[1];
  const key = pattern ? new RegExp(`^(?:${pattern})$`, 'iv') : text;
  return { required: [], optional: [], key, name: pattern ?? text };
}

function resolveModifier(name: string): string {
  if (name !== '$mod') return name;
  return isApple() ? 'Meta' : 'Control';
}

function isSound({ required, optional, key }: Press): boolean {
  const isKey = key instanceof RegExp || (key !== '' && !/\w\+/.test(key));
  return isKey && [...required, ...optional].every(name => modifiers.includes(name));
}

function readKeys(input: unknown): string | undefined {
  if (typeof input !== 'string') return undefined;
  const keys = input.trim().replace(/\s+/g, ' ');
  try {
    return parseKeys(keys).every(isSound) ? keys : undefined;
  } catch {
    return undefined;
  }
}

export function asKeys(): Parser<string | undefined> {
  const expected = 'keys such as "$mod+k", "?" or "g i", with the modifiers $mod, Control, Meta, Alt and Shift';
  return createParser(expected, readKeys);
}

/** Whether typing or dictating text could set the shortcut off, which is what WCAG 2.1.4 is about. */
export function isCharacterShortcut(keys: string): boolean {
  const [{ required, key }] = parseKeys(keys);
  if (required.some(name => name !== 'Shift')) return false;
  return key instanceof RegExp || isOneCharacter(key) || characterCodes.some(codes => codes.test(key));
}
