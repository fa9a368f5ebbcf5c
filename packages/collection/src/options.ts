import { type Parser, warn } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { getterFor, type Reader, spell, textGetter } from './readers.ts';

/** The bindables by which a list reads its options. */
export interface OptionReaders {
  readonly textOf?: Reader;
  readonly formValueOf?: Reader;
  readonly disabledOf?: Reader;
}

/** An option with what was read from it. */
export interface OptionEntry {
  readonly option: unknown;
  readonly text: string;
  readonly disabled: boolean;
}

export function asMatcher(): Parser<unknown> {
  return createParser('a function', input => (typeof input === 'function' ? input : undefined));
}

/** Null and undefined are left out. */
export function describeOptions(options: readonly unknown[], { textOf, disabledOf }: OptionReaders): OptionEntry[] {
  const getText = textGetter(textOf);
  const getDisabled = getterFor(disabledOf, ['disabled']);
  return options
    .filter(option => option != null)
    .map(option => ({ option, text: spell(getText(option)), disabled: !!getDisabled(option) }));
}

export function textOfOption(option: unknown, { textOf }: OptionReaders): string {
  return spell(textGetter(textOf)(option));
}

/** What a form submits for the option. */
export function formValueOfOption(option: unknown, readers: OptionReaders): string {
  const found = getterFor(readers.formValueOf, ['value', 'id'])(option);
  return spell(found ?? (typeof option === 'object' ? textOfOption(option, readers) : option));
}

/** Warns of the first mistake among the options, and says whether there was one. */
export function warnOfBadOptions(options: readonly unknown[], { textOf }: OptionReaders, host: Element): boolean {
  const getText = textGetter(textOf);
  const seen = new Set();
  for (const option of options) {
    if (option == null) continue;
    if (seen.has(option)) {
      warn(`${host.localName} has the same option twice. Give each option a value of its own.`, option, host);
      return true;
    }
    if (getText(option) === undefined) {
      const fix = 'Set text-of to the property that holds it, or to a function.';
      warn(`An option of ${host.localName} has no text. ${fix}`, option, host);
      return true;
    }
    seen.add(option);
  }
  return false;
}
