import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { type KeybindingPress, matchKeybindingPress, parseKeybinding } from 'tinykeys';
import type { english } from './messages.ts';

const modifiers = ['Control', 'Meta', 'Alt', 'Shift'];
const characterCodes =
  /^(Key.|Digit.|Numpad\d|Space|Slash|Backslash|Comma|Period|Minus|Equal|Semicolon|Quote|Backquote|Bracket(Left|Right))$/;

/** Keys in the notation of tinykeys. */
export function asKeys(): Parser<string | undefined> {
  return createParser(
    'keys such as "$mod+k", "?" or "g i", with the modifiers $mod, Control, Meta, Alt and Shift',
    input => {
      if (typeof input !== 'string') return undefined;
      const keys = input.trim().replace(/\s+/g, ' ');
      try {
        const isSound = ([required, optional, key]: KeybindingPress): unknown =>
          key && [...required, ...optional].every(name => modifiers.includes(name));
        return parseKeybinding(keys).every(isSound) ? keys : undefined;
      } catch {
        // A pattern that is no regular expression.
        return undefined;
      }
    },
  );
}

function isOneCharacter(key: string): boolean {
  return [...key].length === 1;
}

/** Whether typing or dictating text could set the shortcut off, which is what WCAG 2.1.4 is about. */
export function isCharacterShortcut(keys: string): boolean {
  const [required, , key] = parseKeybinding(keys)[0]!;
  return (
    required.every(name => name === 'Shift') &&
    (key instanceof RegExp || characterCodes.test(key) || isOneCharacter(key))
  );
}

/** Layouts differ in which symbols and digits need Shift, so it is ignored for those. */
function isCaseless(key: string | RegExp): boolean {
  return typeof key === 'string' && isOneCharacter(key) && key.toLowerCase() === key.toUpperCase() && key !== ' ';
}

export function matches(event: KeyboardEvent, [required, optional, key]: KeybindingPress): boolean {
  // AltGr types a character. Windows reports it as Control and Alt.
  if (isTypedWithAltGraph(event)) return !required.length && key === event.key;
  const isLetter = typeof key === 'string' && /^[a-z]$/i.test(key);
  // On a Cyrillic layout, or with Option on a Mac, the key has no Latin letter, and its place stands in.
  const wanted = isLetter && /^[^ -~]$|^Dead$/.test(event.key) ? `Key${key.toUpperCase()}` : key;
  return matchKeybindingPress(event, [required, isCaseless(key) ? [...optional, 'Shift'] : optional, wanted]);
}

function isTypedWithAltGraph(event: KeyboardEvent): boolean {
  return event.getModifierState('AltGraph') && !isApple() && isOneCharacter(event.key);
}

function isApple(): boolean {
  return /Mac|iP/.test(navigator.platform);
}

export function isModifier({ key }: KeyboardEvent): boolean {
  return [...modifiers, 'AltGraph', 'CapsLock'].includes(key);
}

/** The press in the notation of tinykeys. */
export function keysOf(event: KeyboardEvent): string {
  const key = /^( |Dead|Unidentified)$/.test(event.key) ? event.code : event.key;
  if (isTypedWithAltGraph(event)) return key;
  const held = modifiers.filter(name => event.getModifierState(name) && !(name === 'Shift' && isCaseless(key)));
  return [...held, isOneCharacter(key) ? key.toLowerCase() : key].join('+');
}

function nameOf(key: string | RegExp): string {
  if (key instanceof RegExp) return key.source.slice('^(?:'.length, -')$'.length);
  return isOneCharacter(key) ? key.toUpperCase() : key.replace(/^(Key|Digit)(?=.$)/, '');
}

/** The value of `aria-keyshortcuts`, which has no way to write a sequence or a pattern. */
export function ariaKeys(keys: string): string | undefined {
  const [[required, , key], next] = parseKeybinding(keys) as [KeybindingPress, KeybindingPress?];
  return next || key instanceof RegExp ? undefined : [...required, key === '+' ? 'Plus' : nameOf(key)].join('+');
}

/** What is printed on the keys of each press. */
export function keyLabels(keys: string, text: typeof english): string[][] {
  const labels: Record<string, string> = {
    Control: text.shortcutsControlKey,
    Shift: text.shortcutsShiftKey,
    Meta: isApple() ? 'Command' : 'Meta',
    Alt: isApple() ? 'Option' : 'Alt',
  };
  return parseKeybinding(keys).map(([required, , key]) => [...required.map(name => labels[name]!), nameOf(key)]);
}
