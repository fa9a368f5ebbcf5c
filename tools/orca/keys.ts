const keysyms = new Map([
  ['Enter', 'Return'],
  ['Space', 'space'],
  ['Backspace', 'BackSpace'],
  ['ArrowUp', 'Up'],
  ['ArrowDown', 'Down'],
  ['ArrowLeft', 'Left'],
  ['ArrowRight', 'Right'],
  ['PageUp', 'Prior'],
  ['PageDown', 'Next'],
  ['/', 'slash'],
  ['?', 'question'],
]);

/** Orca forgets its last command when a modifier goes up, so the browser must have answered by then. */
const holdSeconds = '0.25';

/** The arguments for xdotool. X's names for keys are the web's, where they are not listed. */
export function toKeyCommands(chord: string): string[] {
  const modifiers = chord.split('+').map(key => keysyms.get(key) ?? key);
  const key = modifiers.pop()!;
  if (!modifiers.length) return ['key', key];
  // Given a whole chord, xdotool lets go of Control first, and Orca takes the release of K for its own command.
  return ['keydown', ...modifiers, 'key', key, 'sleep', holdSeconds, 'keyup', ...modifiers];
}
