import { asFlag, warn } from '@aurelia-a11y/core';
import { createParser, parsedBindables } from '@aurelia-a11y/core/internal';
import { asReader, type Getter, getterFor, type Reader, spell, textGetter } from './readers.ts';

/** The bindables by which a list reads its options. */
export interface OptionReaders {
  readonly textOf?: Reader;
  readonly valueReader?: Reader;
  readonly groupOf?: Reader;
  readonly formValueOf?: Reader;
  readonly disabledOf?: Reader;
  readonly matcher?: (option: never, value: never) => boolean;
}

/** An option with what was read from it. */
export interface OptionEntry {
  readonly option: unknown;
  /** What the control's value holds for it. */
  readonly value: unknown;
  readonly text: string;
  /** Empty if it has none. */
  readonly group: string;
  readonly disabled: boolean;
}

/** When one of these changes, the options must be read again. */
export const optionReaders: readonly (keyof OptionReaders)[] = [
  'textOf',
  'valueReader',
  'groupOf',
  'formValueOf',
  'disabledOf',
  'matcher',
];

/** The readers, `value` and `multiple`. */
export function optionBindables(resource: string): ReturnType<typeof parsedBindables> {
  const parsers = {
    value: (input: unknown) => input,
    multiple: asFlag(),
    matcher: createParser('a function', input => (typeof input === 'function' ? input : undefined)),
    textOf: asReader(),
    groupOf: asReader(),
    formValueOf: asReader(),
    disabledOf: asReader(),
  };
  return {
    ...parsedBindables(resource, parsers, 'value'),
    // Every object has a `valueOf` already, which the language calls.
    valueReader: { attribute: 'value-of', set: input => asReader()(input, `value-of of ${resource}`) },
  };
}

/** Null and undefined are left out. The options of a group come together, where the first of them stands. */
export function describeOptions(options: readonly unknown[], readers: OptionReaders): OptionEntry[] {
  const getValue = valueGetter(readers);
  const getText = textGetter(readers.textOf);
  const getGroup = getterFor(readers.groupOf);
  const getDisabled = getterFor(readers.disabledOf, ['disabled']);
  const groups = new Map<string, OptionEntry[]>();
  for (const option of options) {
    if (option == null) continue;
    const group = spell(getGroup(option));
    const text = spell(getText(option));
    if (!groups.has(group)) groups.set(group, []);
    groups.get(group)!.push({ option, value: getValue(option), text, group, disabled: !!getDisabled(option) });
  }
  return [...groups.values()].flat();
}

/** What `value-of` finds, else the option itself. It may find null, for an option such as "Nobody". */
export function valueGetter({ valueReader }: OptionReaders): Getter {
  const get = getterFor(valueReader);
  return option => {
    const found = get(option);
    return found === undefined ? option : found;
  };
}

/** Warns of the first mistake among the options, and says whether there was one. */
export function warnOfBadOptions(options: readonly unknown[], readers: OptionReaders, host: Element): boolean {
  const getValue = valueGetter(readers);
  const getText = textGetter(readers.textOf);
  const seen = new Set();
  for (const option of options) {
    if (option == null) continue;
    const value = getValue(option);
    if (seen.has(value)) {
      warn(`${host.localName} has the same option twice. Give each option a value of its own.`, option, host);
      return true;
    }
    const lacksValue = typeof readers.valueReader === 'string' && typeof option === 'object' && value === option;
    if (lacksValue || getText(option) === undefined) {
      const part = lacksValue ? 'value' : 'text';
      const fix = `Set ${part}-of to the property that holds it, or to a function.`;
      warn(`An option of ${host.localName} has no ${part}. ${fix}`, option, host);
      return true;
    }
    seen.add(value);
  }
  return false;
}
