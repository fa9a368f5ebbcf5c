import type { Target } from './dom.ts';
import { isElement } from './platform.ts';
import { warn } from './warn.ts';

/** Reads an app's input. Null and undefined give the default. So does bad input, with a warning about `name`. */
export type Parser<Value> = (input: unknown, name: string) => Value;

export type ItemValue = string | number;

/** `read` gives undefined for bad input, and `expected` completes the sentence "Use …". */
export function createParser<Value, Fallback = undefined>(
  expected: string,
  read: (input: unknown, name: string) => Value | undefined,
  fallback?: Fallback,
): Parser<Value | Fallback> {
  return (input, name) => {
    if (input == null) return fallback as Fallback;
    const value = read(input, name);
    // An empty string is a bare attribute, or an interpolation that has no value yet.
    if (value === undefined && input !== '') warn(`${name} cannot be ${describe(input)}. Use ${expected}.`, input);
    return value ?? (fallback as Fallback);
  };
}

function describe(input: unknown): string {
  return typeof input === 'string' ? `"${input}"` : `this ${typeof input}`;
}

function readFlag(input: unknown, name: string): boolean | undefined {
  if (typeof input === 'boolean') return input;
  if (typeof input !== 'string') return undefined;
  const word = input.toLowerCase();
  const [attribute] = name.split(' ');
  if (word === 'true' || word === '' || word === attribute) return true;
  return word === 'false' ? false : undefined;
}

/** A boolean, `"true"`, `"false"`, a bare attribute, or the attribute's own name as in `disabled="disabled"`. */
export function asFlag(fallback = false): Parser<boolean> {
  return createParser('true or false', readFlag, fallback);
}

/** One of the keywords, in any case. */
export function asKeyword<Keyword extends string, Fallback extends Keyword | undefined = undefined>(
  keywords: readonly Keyword[],
  fallback?: Fallback,
): Parser<Keyword | Fallback> {
  return createParser(
    keywords.join(' or '),
    input => keywords.find(keyword => typeof input === 'string' && keyword === input.toLowerCase()),
    fallback,
  );
}

/** A number, or a string that spells one, within the bounds. */
export function asNumber<Fallback extends number | undefined = undefined>(
  fallback?: Fallback,
  min = 0,
  max: number = Infinity,
): Parser<number | Fallback> {
  return createParser(
    `a number from ${min} to ${max}`,
    input => {
      const number = typeof input === 'string' && input.trim() ? Number(input) : input;
      return typeof number === 'number' && number >= min && number <= max ? number : undefined;
    },
    fallback,
  );
}

function readValue(input: unknown): ItemValue | undefined {
  return typeof input === 'string' || Number.isFinite(input) ? (input as ItemValue) : undefined;
}

/** An item's value: any string or number, as it is. */
export function asValue(): Parser<ItemValue | undefined> {
  return createParser('a string or a number', readValue);
}

/** Text to show or speak. The default is empty. */
export function asText(): Parser<string> {
  return createParser('a string', input => readValue(input)?.toString(), '');
}

function readTarget(input: unknown): Target | undefined {
  if (isElement(input)) return input;
  return typeof input === 'string' && input !== '' ? input : undefined;
}

/** An element or a CSS selector. */
export function asTarget(): Parser<Target | undefined> {
  return createParser('an element or a CSS selector', readTarget);
}
