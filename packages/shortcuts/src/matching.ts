import { isApple, isOneCharacter, modifiers, type Press } from './notation.ts';

/** Layouts differ in which symbols and digits need Shift, so it is ignored for those. */
function isCaseless(key: string | RegExp): boolean {
  return typeof key === 'string' && isOneCharacter(key) && key.toLowerCase() === key.toUpperCase() && key !== ' ';
}

function isTypedWithAltGraph(event: KeyboardEvent): boolean {
  return event.getModifierState('AltGraph') && !isApple() && isOneCharacter(event.key);
}

function isSameKey(event: KeyboardEvent, key: string | RegExp): boolean {
  if (key instanceof RegExp) return key.test(event.key) || key.test(event.code);
  // On a Cyrillic layout, or with Option on a Mac, the key has no Latin letter, and its place stands in.
  if (/^[a-z]$/i.test(key) && /^[^ -~]$|^Dead$/.test(event.key)) return event.code === `Key${key.toUpperCase()}`;
  return key.toUpperCase() === event.key.toUpperCase() || key === event.code;
}

export function matches(event: KeyboardEvent, { required, optional, key }: Press): boolean {
  // AltGr types a character. Windows reports it as Control and Alt.
  if (isTypedWithAltGraph(event)) return !required.length && key === event.key;
  const allowed = [...required, ...optional, ...(isCaseless(key) ? ['Shift'] : [])];
  const held = modifiers.filter(name => event.getModifierState(name));
  if (event.getModifierState('AltGraph')) held.push('Alt');
  return (
    isSameKey(event, key) && required.every(name => held.includes(name)) && held.every(name => allowed.includes(name))
  );
}

export function isModifier({ key }: KeyboardEvent): boolean {
  return [...modifiers, 'AltGraph', 'CapsLock'].includes(key);
}

/** The press as a shortcut's keys. */
export function keysOf(event: KeyboardEvent): string {
  const key = /^( |Dead|Unidentified)$/.test(event.key) ? event.code : event.key;
  if (isTypedWithAltGraph(event)) return key;
  const held = modifiers.filter(name => event.getModifierState(name) && !(name === 'Shift' && isCaseless(key)));
  return [...held, isOneCharacter(key) ? key.toLowerCase() : key].join('+');
}
