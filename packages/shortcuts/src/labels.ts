import type { english } from './messages.ts';
import { isApple, isOneCharacter, parseKeys, type Press } from './notation.ts';

function keyLabel({ key, name }: Press): string {
  if (key instanceof RegExp) return name;
  if (!isOneCharacter(name)) return name.replace(/^(Key|Digit)(?=.$)/, '');
  // The capital of ß is SS, which is on no key.
  const capital = name.toUpperCase();
  return isOneCharacter(capital) ? capital : name;
}

/** The value of `aria-keyshortcuts`, which has no way to write a sequence or a pattern. */
export function ariaKeys(keys: string): string | undefined {
  const [press, next] = parseKeys(keys);
  if (next || press.key instanceof RegExp) return undefined;
  return [...press.required, press.key === '+' ? 'Plus' : keyLabel(press)].join('+');
}

/** What is printed on the keys of each press. */
export function keyLabels(keys: string, text: typeof english): string[][] {
  const labels: Record<string, string> = {
    Control: text.shortcutsControlKey,
    Shift: text.shortcutsShiftKey,
    Meta: isApple() ? 'Command' : 'Meta',
    Alt: isApple() ? 'Option' : 'Alt',
  };
  return parseKeys(keys).map(press => [...press.required.map(name => labels[name]!), keyLabel(press)]);
}
