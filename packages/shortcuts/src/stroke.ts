import { isAscii, isForeign, isForeignPunctuation, isLatinLetter, isThirdLevel, placeOf } from './layouts.ts';
import { isOneCharacter, modifiers } from './notation.ts';

export type KeyReport = Pick<KeyboardEvent, 'key' | 'code' | 'keyCode' | 'getModifierState'>;

export interface Keyboard {
  isApple: boolean;
  /** Whether the layout is known to be a Latin one with its letters moved, such as Dvorak. */
  isRearranged?: boolean;
}

/** One thing that a user may have meant by pressing a key. */
export interface Reading {
  /** `typed` is the key's own character or name. `standIn` is what a Latin layout, or no modifier, would give. */
  source: 'typed' | 'code' | 'standIn';
  key: string;
  held: string[];
  /** Whether Shift may only have served to reach the character. */
  isShiftSpent?: boolean;
}

/** A key press, as all that it may mean. */
export interface Stroke {
  /** The likeliest comes first. */
  readings: Reading[];
  /** The reading to save when the user records this press, which should hold on their other layouts too. */
  recorded: Reading | undefined;
  /** Whether Option or AltGr serves to write text, so that a field must get the press. */
  isModifiedText: boolean;
}

/** A key event, with its modifiers as a list. */
interface Pressed extends Keyboard {
  key: string;
  code: string;
  keyCode: number;
  held: string[];
}

export function isModifier({ key }: KeyReport): boolean {
  return [...modifiers, 'AltGraph', 'CapsLock'].includes(key);
}

export function readStroke(event: KeyReport, keyboard: Keyboard): Stroke {
  const { key, code, keyCode } = event;
  // Firefox on a Mac reports Option as AltGr too.
  const hasAltGraph = event.getModifierState('AltGraph');
  const held = modifiers.filter(name => event.getModifierState(name) || (name === 'Alt' && hasAltGraph));
  const pressed = { ...keyboard, key, code, keyCode, held };
  return isTypedWithAltGraph(pressed, hasAltGraph) ? readAltGraph(pressed, hasAltGraph) : readOrdinary(pressed);
}

function isTypedWithAltGraph({ key, code, held, isApple }: Pressed, hasAltGraph: boolean): boolean {
  if (isApple) return false;
  // A plain letter or digit means that the layout has nothing there for AltGr. Neo has digits on letter keys.
  const isPlain = /^[a-z]$/i.test(key) || (/^\d$/.test(key) && !code.startsWith('Key'));
  if (hasAltGraph) return key === 'Dead' || (isOneCharacter(key) && !isPlain);
  // On Windows, Control with Alt types what AltGr does.
  return held.includes('Control') && held.includes('Alt') && !held.includes('Meta') && isThirdLevel(key, code);
}

function readAltGraph({ key, held }: Pressed, hasAltGraph: boolean): Stroke {
  if (key === 'Dead') return { readings: [], recorded: undefined, isModifiedText: true };
  const character: Reading = { source: 'typed', key, held: without(held, 'Control', 'Alt'), isShiftSpent: true };
  const readings = hasAltGraph ? [character] : [typed(key, held), character];
  return { readings, recorded: character, isModifiedText: true };
}

function readOrdinary(pressed: Pressed): Stroke {
  const { key, code, held } = pressed;
  const own = /^(\s|Dead|Unidentified)$/.test(key) ? undefined : typed(key, held);
  const byCode: Reading | undefined = code ? { source: 'code', key: code, held } : undefined;
  const isOption = isChangedByOption(pressed);
  const character = isOption ? optionCharacter(pressed) : undefined;
  const standIn = isOption ? optionStandIn(pressed) : layoutStandIn(pressed);

  const readings = [own, byCode, character, standIn].filter(reading => reading !== undefined);
  const portable = own && isAscii(key) ? (character ?? own) : standIn;
  const isOptionAlone = isOption && !held.includes('Control') && !held.includes('Meta');
  return { readings, recorded: portable ?? own ?? byCode, isModifiedText: isOptionAlone && isWriting(key) };
}

function without(held: string[], ...names: string[]): string[] {
  return held.filter(name => !names.includes(name));
}

/** Layouts differ in which symbols and digits need Shift. */
function typed(key: string, held: string[]): Reading {
  const isCaseless = isOneCharacter(key) && key.toLowerCase() === key.toUpperCase();
  return { source: 'typed', key, held, isShiftSpent: isCaseless };
}

/** What people write with Option: accents, letters, currencies, and the ASCII signs that their layout lacks. */
function isWriting(key: string): boolean {
  return key === 'Dead' || isAscii(key) || isLatinLetter(key) || /\p{Sc}/u.test(key);
}

/** Whether Alt has changed the character, as a Mac's Option does. A remote desktop does it on any platform. */
function isChangedByOption({ key, code, held, isApple }: Pressed): boolean {
  if (!held.includes('Alt')) return false;
  if (key === 'Dead') return isApple || code.startsWith('Key');
  if (!isOneCharacter(key) || /[\sa-z\d]/i.test(key)) return false;
  const place = placeOf(code);
  if (isApple) return key !== place?.plain && key !== place?.shifted;
  return isThirdLevel(key, code) || (!isLatinLetter(key) && !!place?.withOption?.includes(key));
}

/** A German Mac has no other way to `[` than Option and 5. */
function optionCharacter({ key, held, isApple }: Pressed): Reading | undefined {
  const isCharacter = isOneCharacter(key) && (isApple || isAscii(key));
  return isCharacter ? typed(key, without(held, 'Alt')) : undefined;
}

/** What the key gives without Option. */
function optionStandIn({ key, code, keyCode, held }: Pressed): Reading | undefined {
  const place = placeOf(code);
  const standIn = (plain: string): Reading => ({ source: 'standIn', key: plain, held });
  // Only `keyCode` follows the layout through Option, as AZERTY and Dvorak need. A dead key reports 229.
  const letter = String.fromCharCode(keyCode);
  if (/[A-Z]/.test(letter)) return standIn(letter.toLowerCase());
  if (!place) return undefined;
  if (code.startsWith('Key')) return keyCode === 0 || keyCode === 229 ? standIn(place.plain) : undefined;
  return code.startsWith('Digit') || place.withOption?.includes(key) ? standIn(place.plain) : undefined;
}

/** What a US keyboard has in the key's place, where the user can have meant that. */
function layoutStandIn({ key, code, held, isRearranged }: Pressed): Reading | undefined {
  const place = placeOf(code);
  if (!place) return undefined;
  const plain: Reading = { source: 'standIn', key: place.plain, held };
  const hasShift = held.includes('Shift');

  if (code.startsWith('Key')) {
    return isForeign(key) || (!isRearranged && isForeignPunctuation(key, code)) ? plain : undefined;
  }
  if (isForeign(key)) return hasShift ? { ...typed(place.shifted, held), source: 'standIn' } : plain;
  // With a modifier a digit key means its digit, on AZERTY too. Alone it means what it types.
  if (code.startsWith('Digit')) return held.length && !/\d/.test(key) ? plain : undefined;
  // As in `Shift+/` for a question mark.
  return hasShift && key === place.shifted ? plain : undefined;
}
