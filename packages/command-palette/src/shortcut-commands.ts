import { IMessages } from '@aurelia-a11y/core';
import {
  activeKeys,
  asKeys,
  type Entry,
  keyLabels,
  Shortcuts,
  shortcutsEnglish,
} from '@aurelia-a11y/shortcuts/internal';
import { resolve } from '@aurelia/kernel';
import type { Command } from './command.ts';

/** A command that stands for a registered shortcut. */
interface ShortcutCommand extends Command {
  /** What the user's choices know it by. */
  shortcutId?: string;
}

/** The app's shortcuts as commands, and the keys of any command as the user has chosen them. */
export class ShortcutCommands {
  readonly text: typeof shortcutsEnglish = resolve(IMessages).for(shortcutsEnglish);

  private readonly shortcuts = resolve(Shortcuts);
  /** Remembered, so that bad keys get one warning however often their row is rendered. */
  private readonly parsedKeys = new Map<unknown, string | undefined>();

  /** Those that can be used now. Ask before the dialog opens, since they sleep under it. */
  list(except: Entry | undefined): Command[] {
    const entries = [...this.awakeById(except).values()];
    return entries.map((entry): ShortcutCommand => ({
      label: entry.describe(),
      keys: entry.keys,
      shortcutId: entry.id,
      // Looked up anew, since it may have gone while the palette was open.
      run: () => this.awakeById(except).get(entry.id)?.run(new KeyboardEvent('keydown')),
    }));
  }

  /** Each press of the command's keys, such as `Ctrl+S`. There is none if the user has turned them off. */
  pressesOf(command: ShortcutCommand): string[] {
    const keys = this.parse(command.keys);
    const chosen = keys && activeKeys(this.shortcuts.choices, { id: command.shortcutId ?? keys, keys });
    return chosen ? keyLabels(chosen, this.text).map(press => press.join('+')) : [];
  }

  /** Of two with one id the later counts, as it does for a key press. */
  private awakeById(except: Entry | undefined): Map<string, Entry> {
    const awake = [...this.shortcuts.entries].filter(entry => entry !== except && entry.isAwake());
    return new Map(awake.map(entry => [entry.id, entry]));
  }

  private parse(keys: unknown): string | undefined {
    if (!this.parsedKeys.has(keys)) this.parsedKeys.set(keys, asKeys()(keys, 'keys of a command'));
    return this.parsedKeys.get(keys);
  }
}
