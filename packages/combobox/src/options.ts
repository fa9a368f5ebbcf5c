import { type Parser, warn } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

/** Every option, or a function that finds those for what was typed. */
export type OptionSource<Option = unknown> =
  readonly Option[] | ((query: string, signal: AbortSignal) => PromiseLike<readonly Option[]> | readonly Option[]);

/** The name of an option's property, or a function of the option. */
export type OptionReader<Option = unknown> = string | ((option: Option) => unknown);

/** Whether an option stands for the value. */
export type Matcher<Option = unknown> = (option: Option, value: Option) => boolean;

export function asSource(): Parser<unknown> {
  return createParser('an array or a function', input =>
    Array.isArray(input) || typeof input === 'function' ? input : undefined,
  );
}

export function asReader(): Parser<unknown> {
  return createParser('the name of a property, or a function', input =>
    (input && typeof input === 'string') || typeof input === 'function' ? input : undefined,
  );
}

export function asMatcher(): Parser<unknown> {
  return createParser('a function', input => (typeof input === 'function' ? input : undefined));
}

/** What the reader finds in the option. With no reader, the first of the usual properties that is set. */
export function read(option: unknown, reader: OptionReader | undefined, usual: string[]): unknown {
  if (option == null) return undefined;
  if (typeof reader === 'function') return reader(option);
  if (typeof option !== 'object') return undefined;
  const properties = option as Record<string, unknown>;
  return properties[reader ?? usual.find(name => properties[name] != null) ?? ''];
}

const textProperties = ['label', 'text', 'name', 'title'];

export function readText(option: unknown, reader: OptionReader | undefined): string {
  return spell(read(option, reader, textProperties) ?? option);
}

/** What a form submits for the option. */
export function readFormValue(option: unknown, reader: OptionReader | undefined, text: string): string {
  return spell(read(option, reader, ['value', 'id']) ?? (typeof option === 'object' ? text : option));
}

function spell(value: unknown): string {
  return /^(string|number|bigint|boolean)$/.test(typeof value) ? `${value as string}` : '';
}

/** Warns of the first mistake among the options, and says whether there was one. */
export function warnOfMistake(options: readonly unknown[], textOf: OptionReader | undefined, host: Element): boolean {
  const seen = new Set();
  return options.some(option => {
    if (option == null) return false;
    if (seen.has(option))
      warn('a11y-combobox has the same option twice. Give each option a value of its own.', option, host);
    else if (typeof option === 'object' && read(option, textOf, textProperties) == null) {
      warn(
        'An option of a11y-combobox has no text. Set text-of to the property that holds it, or to a function.',
        option,
        host,
      );
    } else return !seen.add(option);
    return true;
  });
}
