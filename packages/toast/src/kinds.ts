import type { english } from './messages.ts';
import type { Content, ToastKind } from './options.ts';

interface Kind {
  /** The key of its name among the messages. */
  name: `toast${Capitalize<ToastKind>}`;
  /** An SVG path. */
  shape: string;
}

const circle = 'M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16';

/** Each kind has a shape and a name of its own, so that none depends on colour. */
export const kinds: Record<ToastKind, Kind> = {
  info: { name: 'toastInfo', shape: `${circle}M10 9.5V14M10 6.25v.25` },
  success: { name: 'toastSuccess', shape: `${circle}M6.5 10.25 9 12.75l4.5-5` },
  warning: { name: 'toastWarning', shape: 'M10 2.5 1.5 17h17zM10 8v3.5M10 14v.25' },
  error: { name: 'toastError', shape: 'M6.7 2h6.6L18 6.7v6.6L13.3 18H6.7L2 13.3V6.7zM10 6v4.5M10 13.5v.25' },
};

/** What is spoken for a toast. */
export function wordsFor({ message, kind, action }: Content, text: typeof english): string {
  const words = kind === 'info' ? message : text.toastWithKind({ kind: text[kinds[kind].name], message });
  if (!action) return words;
  // The full stop makes the voice pause before the hint.
  const sentence = words.replace(/[\p{L}\p{N}]$/u, '$&.');
  return `${sentence} ${text.toastActionHint(action)}`;
}
