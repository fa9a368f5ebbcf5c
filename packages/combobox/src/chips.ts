import type { ChosenOption, ChosenOptions } from '@aurelia-a11y/collection/internal';
import type { Voice } from './voice.ts';

/** An option's entry, or free text, which has no option. */
export interface Candidate {
  readonly option?: unknown;
  readonly value: unknown;
  readonly text: string;
}

/** What ends a tag: a comma, also as Chinese, Japanese and Arabic keyboards type it, or the end of a line or cell. */
export const separator: RegExp = /[,，、،\r\n\t]/;

/** Changes a value that is a list, and says what came or went. Each method gives false if the app refused. */
export class Chips {
  private readonly chosen: ChosenOptions;
  private readonly voice: Voice;
  private readonly commit: (values: unknown[]) => boolean;

  constructor(chosen: ChosenOptions, voice: Voice, commit: (values: unknown[]) => boolean) {
    this.chosen = chosen;
    this.voice = voice;
    this.commit = commit;
  }

  get items(): readonly ChosenOption[] {
    return this.chosen.items;
  }

  /** Adds those that are new, in one change. */
  add(candidates: readonly Candidate[]): boolean {
    const texts = new Map(candidates.map(({ value, text }) => [value, text]));
    const fresh = candidates.filter(candidate => candidate.value != null && !this.has(candidate));
    const values = new Set([...this.items, ...fresh].map(item => item.value));
    if (fresh.length && !this.commit([...values])) return false;
    if (texts.size) this.voice.added([...texts.values()].join(', '));
    return true;
  }

  remove(item: ChosenOption): boolean {
    const others = this.items.filter(other => other !== item);
    const isAccepted = this.commit(others.map(other => other.value));
    if (isAccepted) this.voice.removed(item.text);
    return isAccepted;
  }

  toggle(candidate: Candidate): boolean {
    const item = this.chosen.find(candidate);
    return item ? this.remove(item) : this.add([candidate]);
  }

  private has(candidate: Candidate): boolean {
    const isFreeText = candidate.option === undefined;
    return isFreeText ? this.items.some(item => item.text === candidate.text) : !!this.chosen.find(candidate);
  }
}
