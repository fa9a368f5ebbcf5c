import { warn } from '@aurelia-a11y/core';
import type { IDisposable } from '@aurelia/kernel';
import { asKeys, isCharacterShortcut } from './notation.ts';

/** What a user has chosen in the help dialog. It survives `JSON.stringify`. */
export interface ShortcutChoices {
  /** False turns off every shortcut that needs no Control, Alt or Command. */
  readonly characterKeys: boolean;
  /** The ids of the shortcuts that are turned off. */
  readonly off: readonly string[];
  /** New keys, by id. */
  readonly remapped: Readonly<Record<string, string>>;
}

/** Where the help dialog reads and writes them. */
export interface ChoiceStore {
  get choices(): ShortcutChoices;
  set choices(choices: Partial<ShortcutChoices> | null | undefined);
  subscribe(listener: (choices: ShortcutChoices) => void): IDisposable;
}

function isSound(input: unknown): input is Partial<ShortcutChoices> {
  if (typeof input !== 'object') return false;
  const { characterKeys, off, remapped } = input as Record<string, unknown>;
  return (
    typeof (characterKeys ?? true) === 'boolean' && Array.isArray(off ?? []) && typeof (remapped ?? {}) === 'object'
  );
}

/** Choices often come from storage, so whatever is missing or unsound takes its default. */
export function readChoices(input: unknown): ShortcutChoices {
  const given = input ?? {};
  if (!isSound(given)) {
    warn('IShortcuts.choices takes an object such as { characterKeys: true, off: [], remapped: {} }.', input);
    return readChoices(null);
  }
  const remapped = Object.entries(given.remapped ?? {}).flatMap(([id, stored]) => {
    const keys = asKeys()(stored, `The remapping of "${id}"`);
    return keys ? [[id, keys] as const] : [];
  });
  return {
    characterKeys: given.characterKeys !== false,
    off: [...(given.off ?? [])],
    remapped: Object.fromEntries(remapped),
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
  if (choices.off.includes(shortcut.id)) return undefined;
  const keys = chosenKeys(choices, shortcut);
  return choices.characterKeys || !isCharacterShortcut(keys) ? keys : undefined;
}
