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

/** Turns the web's names for keys into X's, which are the same where they are not listed. */
export function toKeyCommands(chord: string): string[] {
  const modifiers = chord.split('+').map(key => keysyms.get(key) ?? key);
  const key = modifiers.pop()!;
  if (!modifiers.length) return ['key', key];
  // Given a whole chord, xdotool lets go of Control first, and Orca takes the release of K for its own command.
  return ['keydown', ...modifiers, 'key', key, 'keyup', ...modifiers];
}
