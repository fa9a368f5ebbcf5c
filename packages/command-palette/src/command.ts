import { spell } from '@aurelia-a11y/collection/internal';

export interface Command {
  /** What is shown and searched. */
  label: string;
  /** Called once the palette has closed and focus is back. */
  run(): unknown;
  /** The heading under which it stands. */
  group?: string;
  /** The shortcut that is shown beside it, such as `$mod+s`. The palette does not register it. */
  keys?: string;
  /** Further words that find it, and are not shown. */
  keywords?: string | readonly string[];
  /** It is listed, but cannot be run. */
  disabled?: boolean;
}

/** Every command, or a function that finds those for what was typed. */
export type CommandSource =
  readonly Command[] | ((query: string, signal: AbortSignal) => PromiseLike<readonly Command[]> | readonly Command[]);

export function isCommand(item: unknown): item is Command {
  const { label, run } = (item ?? {}) as Partial<Command>;
  return spell(label).trim() !== '' && typeof run === 'function';
}
