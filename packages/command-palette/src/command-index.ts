import { type Fold, spell } from '@aurelia-a11y/collection/internal';
import type { Command } from './command.ts';

interface Searchable {
  readonly command: Command;
  readonly label: string;
  /** The label and the keywords. */
  readonly text: string;
}

/** Searches a snapshot of commands, ignoring case and accents as the fold does. */
export class CommandIndex {
  private readonly fold: Fold;
  private readonly items: Searchable[];

  constructor(commands: readonly Command[], fold: Fold) {
    this.fold = fold;
    this.items = commands.map(command => {
      const label = fold(spell(command.label));
      const keywords = [command.keywords].flat().map(spell).join(' ');
      return { command, label, text: `${label} ${fold(keywords)}` };
    });
  }

  get size(): number {
    return this.items.length;
  }

  /** The commands that have every word of the query, in any order. The best come first, and equals keep their order. */
  find(query: string): Command[] {
    const phrase = this.fold(query);
    const words = phrase.split(' ');
    const matches = this.items.filter(({ text }) => words.every(word => text.includes(word)));
    const ranked = matches.map(({ command, label }) => ({ command, rank: rankOf(label, phrase, words) }));
    ranked.sort((a, b) => a.rank - b.rank);
    return ranked.map(({ command }) => command);
  }
}

/** Lower is better. The last rank is for a command that only its keywords find. */
function rankOf(label: string, phrase: string, words: string[]): number {
  if (label === phrase) return 0;
  if (label.startsWith(phrase)) return 1;
  if (words.every(word => ` ${label}`.includes(` ${word}`))) return 2;
  return words.every(word => label.includes(word)) ? 3 : 4;
}
