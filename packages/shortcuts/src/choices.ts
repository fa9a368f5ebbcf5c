import { warn } from '@aurelia-a11y/core';
import { asKeys, isCharacterShortcut } from './keys.ts';

/** What a user has chosen in the help dialog. It survives `JSON.stringify`. */
export interface ShortcutChoices {
  /** False turns off every shortcut that needs no Control, Alt or Command. */
  readonly characterKeys: boolean;
  /** The ids of the shortcuts that are turned off. */
  readonly off: readonly string[];
  /** New keys, by id. */
  readonly remapped: Readonly<Record<string, string>>;
}

/** Choices often come from storage, so whatever is missing or unsound takes its default. */
export function readChoices(input: unknown): ShortcutChoices {
  const { characterKeys, off, remapped } = (input ?? {}) as Partial<Record<keyof ShortcutChoices, unknown>>;
  const isSound =
    typeof (input ?? {}) === 'object' &&
    typeof (characterKeys ?? true) === 'boolean' &&
    Array.isArray(off ?? []) &&
    typeof (remapped ?? {}) === 'object';
  if (!isSound) {
    warn('IShortcuts.choices takes an object such as { characterKeys: true, off: [], remapped: {} }.', input);
    return readChoices(null);
  }
  const entries = Object.entries(remapped ?? {}).map(([id, keys]) => [id, asKeys()(keys, `The remapping of "${id}"`)]);
  return {
    characterKeys: characterKeys !== false,
    off: [...((off ?? []) as string[])],
    remapped: Object.fromEntries(entries.filter(([, keys]) => keys)) as Record<string, string>,
  };
}

interface Bound {
  id: string;
  keys: string;
}

/** The shortcut's keys after any remapping, whether or not it is on. */
export function chosenKeys({ remapped }: ShortcutChoices, { id, keys }: Bound): string {
  return Object.hasOwn(remapped, id) ? remapped[id]! : keys;
}

/** The keys that set the shortcut off. Nothing, if the user has turned it off. */
export function activeKeys(choices: ShortcutChoices, shortcut: Bound): string | undefined {
  const keys = chosenKeys(choices, shortcut);
  return choices.off.includes(shortcut.id) || (!choices.characterKeys && isCharacterShortcut(keys)) ? undefined : keys;
}
