import { userEvent } from 'vitest/browser';

/** Presses keys in turn. Each is a key's name, with any modifiers before it: `press('Tab', 'Shift+Tab', 'Control+k', 'Space')`. */
export async function press(...chords: string[]): Promise<void> {
  const text = chords.map(chord => {
    const modifiers = chord.split(/\+(?=.)/);
    const key = modifiers.pop()!;
    const typed = key.length > 1 ? `{${key}}` : key.replace(/[{[]/, '$&$&');
    return [...modifiers.map(name => `{${name}>}`), typed, ...modifiers.toReversed().map(name => `{/${name}}`)].join(
      '',
    );
  });
  await userEvent.keyboard(text.join(''));
}
