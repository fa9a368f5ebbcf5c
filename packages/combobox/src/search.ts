import { warn } from '@aurelia-a11y/core';
import type { Fold } from './fold.ts';
import type { OptionSource } from './options.ts';

export type SearchState = 'ready' | 'loading' | 'failed';

/** An option with what is known of it. It is the `$host` of the `option` slot. */
export interface Entry {
  readonly option: unknown;
  readonly text: string;
  readonly disabled: boolean;
  readonly folded: string;
  // The rest is kept up to date only while the option is rendered.
  selected?: boolean;
  active?: boolean;
  id?: string;
  position?: number;
  element?: HTMLElement | null;
}

export interface SearchInput {
  source(): OptionSource | undefined;
  fold(): Fold;
  describe(options: readonly unknown[]): Entry[];
}

/** While loading there are no entries to report: the last ones stand. */
type Report = (state: SearchState, entries?: Entry[]) => void;

/** Finds the options for a query, in an array or from a function. Only the latest query is ever answered. */
export class Search {
  /** How many options the results were drawn from. */
  total = 0;

  private readonly owner: SearchInput;
  private readonly report: Report;
  private all?: Entry[];
  private last?: { query: string; entries: Entry[] };
  private loaded: Entry[] = [];
  private request?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(owner: SearchInput, report: Report) {
    this.owner = owner;
    this.report = report;
  }

  /** Reads an array's options ahead of the first key. */
  prepare(): Entry[] {
    const source = this.owner.source();
    return (this.all ??= this.owner.describe(typeof source === 'object' ? source : []));
  }

  forget(): void {
    this.all = this.last = undefined;
    this.loaded = [];
  }

  run(query: string, delay = 0): void {
    this.cancel();
    const source = this.owner.source();
    if (typeof source !== 'function') return this.report('ready', this.filter(this.owner.fold()(query)));
    this.report('loading');
    if (delay) this.timer = setTimeout(() => void this.load(source, query), delay);
    else void this.load(source, query);
  }

  /** The option whose whole text this is, if it can be chosen. */
  named(text: string): Entry | undefined {
    const folded = this.owner.fold()(text);
    const alike = [...this.prepare(), ...this.loaded].filter(entry => entry.folded === folded && !entry.disabled);
    return alike.find(entry => entry.text === text) ?? alike[0];
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.request = void this.request?.abort();
  }

  private filter(query: string): Entry[] {
    this.total = this.prepare().length;
    const candidates = this.last && query.includes(this.last.query) ? this.last.entries : this.prepare();
    this.last = { query, entries: candidates.filter(entry => entry.folded.includes(query)) };
    return this.last.entries;
  }

  private async load(source: Exclude<OptionSource, readonly unknown[]>, query: string): Promise<void> {
    const { signal } = (this.request = new AbortController());
    let options: readonly unknown[] | undefined;
    try {
      const answer = (await source(query, signal)) ?? [];
      if (Array.isArray(answer)) options = answer;
      else if (!signal.aborted)
        warn('The options function of a11y-combobox must give an array, or a promise of one.', answer);
    } catch {
      // The list shows the failure. The function itself is the place to log it.
    }
    if (signal.aborted) return;
    this.request = undefined;
    this.total = options?.length ?? 0;
    this.loaded = this.owner.describe(options ?? []);
    this.report(options ? 'ready' : 'failed', this.loaded);
  }
}
