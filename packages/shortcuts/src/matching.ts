import { isOneCharacter, parseKeys, type Press } from './notation.ts';
import type { Reading, Stroke } from './stroke.ts';

/** What the presses so far lead to. */
export interface Progress<Binding> {
  /** Those of the presses that belong to a shortcut. */
  strokes: Stroke[];
  /** The shortcut that they spell out. */
  complete?: Binding;
  /** Whether a longer shortcut starts with them. */
  canContinue: boolean;
}

interface Candidate {
  keys: string;
  isAwake(): boolean;
}

/** Caps Lock changes nothing. Turkish İ is the capital of i, while its ı is another letter. */
function fold(key: string): string {
  return key.toLowerCase().replace('i\u0307', 'i').replace('ς', 'σ');
}

function hasKey({ source, key }: Reading, press: Press): boolean {
  // The app reads the event to learn which key fitted its pattern, and would not find a stand-in there.
  if (press.key instanceof RegExp) return source !== 'standIn' && press.key.test(key);
  return fold(key) === fold(press.key);
}

function hasModifiers(held: string[], { required, optional }: Press): boolean {
  const allowed = [...required, ...optional];
  return required.every(name => held.includes(name)) && held.every(name => allowed.includes(name));
}

/** How far-fetched it is that the user meant the press: 0 for not at all, and `Infinity` if they did not. */
function distance({ readings }: Stroke, press: Press): number {
  for (const [rank, reading] of readings.entries()) {
    if (!hasKey(reading, press)) continue;
    if (hasModifiers(reading.held, press)) return rank;
    const unshifted = reading.held.filter(name => name !== 'Shift');
    if (reading.isShiftSpent && hasModifiers(unshifted, press)) return rank + 0.5;
  }
  return Infinity;
}

/** Whether the stroke would run the shortcut, or begin it. */
export function begins(stroke: Stroke, keys: string): boolean {
  return distance(stroke, parseKeys(keys)[0]) < Infinity;
}

/** The stroke as a shortcut's keys. Nothing for one that can run no shortcut. */
export function keysOf({ recorded }: Stroke): string | undefined {
  if (!recorded) return undefined;
  const { key, held, isShiftSpent } = recorded;
  const named = held.filter(name => name !== 'Shift' || !isShiftSpent);
  return [...named, isOneCharacter(key) ? fold(key) : key].join('+');
}

/** Finds the shortcuts that start with exactly these strokes. Of equally likely ones, the first in the list wins. */
export function match<Binding extends Candidate>(
  strokes: Stroke[],
  bindings: Binding[],
): Progress<Binding> | undefined {
  const fitting = bindings
    .map(binding => ({ binding, presses: parseKeys(binding.keys) }))
    .filter(({ presses }) => presses.length >= strokes.length)
    .map(({ binding, presses }) => ({
      binding,
      isComplete: presses.length === strokes.length,
      total: strokes.reduce((sum, stroke, index) => sum + distance(stroke, presses[index]!), 0),
    }))
    .filter(({ binding, total }) => total < Infinity && binding.isAwake())
    .sort((a, b) => a.total - b.total);
  if (!fitting.length) return undefined;
  return {
    strokes,
    complete: fitting.find(({ isComplete }) => isComplete)?.binding,
    canContinue: fitting.some(({ isComplete }) => !isComplete),
  };
}

/** Like `match`, but forgives false starts: "g g i" ends in `g i`. */
export function matchEnd<Binding extends Candidate>(
  strokes: Stroke[],
  bindings: Binding[],
): Progress<Binding> | undefined {
  for (let start = 0; start < strokes.length; start++) {
    const progress = match(strokes.slice(start), bindings);
    if (progress) return progress;
  }
  return undefined;
}
