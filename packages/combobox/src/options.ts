import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

/** Every option, or a function that finds those for what was typed. */
export type OptionSource<Option = unknown> =
  readonly Option[] | ((query: string, signal: AbortSignal) => PromiseLike<readonly Option[]> | readonly Option[]);

/** The name of an option's property, a dotted path to one, or a function of the option. */
export type OptionReader<Option = unknown> = string | ((option: Option) => unknown);

/** Whether an option stands for the value. */
export type Matcher<Option = unknown> = (option: Option, value: Option) => boolean;

/** What a warning calls a function that gives the options. */
export const sourceName = 'options function of a11y-combobox';

export function asSource(): Parser<unknown> {
  return createParser('an array or a function', input =>
    Array.isArray(input) || typeof input === 'function' ? input : undefined,
  );
}
