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
export function toKeysyms(chord: string): string {
  return chord
    .split('+')
    .map(key => keysyms.get(key) ?? key)
    .join('+');
}
