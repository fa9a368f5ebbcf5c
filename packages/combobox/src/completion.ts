import type { Fold } from '@aurelia-a11y/collection/internal';

/** What follows the typed text in an option's. It is empty unless the option starts with that text. */
export function restOf(text: string, typed: string, fold: Fold): string {
  const wanted = fold(typed);
  // Letter by letter, since the two may differ in length, as "ss" and "ß" do.
  for (const match of text.matchAll(/\P{M}\p{M}*/gu)) {
    const end = match.index + match[0].length;
    if (fold(text.slice(0, end)) !== wanted) continue;
    const rest = text.slice(end);
    // Folding drops a space at the end.
    if (!/\s$/.test(typed)) return rest;
    return /^\s/.test(rest) ? rest.trimStart() : '';
  }
  return '';
}

/** The selected text that `inline` puts after what was typed. */
export class Completion {
  /** The last edit added to the end of the text. Deleting, or an input method at work, is left alone. */
  isWanted = false;

  private readonly input: () => HTMLInputElement;
  private rest = '';

  constructor(input: () => HTMLInputElement) {
    this.input = input;
  }

  /** An empty rest takes the last one away. */
  show(typed: string, rest: string): void {
    if (rest === this.rest) return;
    const input = this.input();
    this.rest = rest;
    input.value = typed + rest;
    input.setSelectionRange(typed.length, input.value.length, 'backward');
  }

  /** Leaves the input as it is, and gives what was filled in. */
  end(): string {
    const { rest } = this;
    this.rest = '';
    this.isWanted = false;
    return rest;
  }
}
