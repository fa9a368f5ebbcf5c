import type { Fold, OptionEntry } from '@aurelia-a11y/collection/internal';
import type { Dispose } from '@aurelia-a11y/core/internal';
import { type OptionSource, sourceName } from './options.ts';
import { OptionRequest } from './request.ts';

export type SearchState = 'ready' | 'loading' | 'failed';

export interface SearchInput {
  source(): OptionSource | undefined;
  fold(): Fold;
  describe(options: readonly unknown[]): OptionEntry[];
}

interface FoldedEntry extends OptionEntry {
  readonly folded: string;
}

interface Results {
  query: string;
  entries: FoldedEntry[];
}

/** While loading there are no entries to report: the last ones stand. */
type Report = (state: SearchState, entries?: readonly OptionEntry[]) => void;

/** Finds the options for a query, in an array or from a function. Only the latest query is ever answered. */
export class Search {
  /** How many options the results were drawn from. */
  total = 0;

  private readonly owner: SearchInput;
  private readonly report: Report;
  /** An array's options, and those of them that matched last. */
  private everything?: FoldedEntry[];
  private filtered?: Results;
  /** A function's last answer. */
  private answered?: Results;
  private request?: OptionRequest;

  constructor(owner: SearchInput, report: Report) {
    this.owner = owner;
    this.report = report;
  }

  get fold(): Fold {
    return this.owner.fold();
  }

  /** Reads an array's options ahead of the first key. */
  prepare(): readonly FoldedEntry[] {
    const source = this.owner.source();
    this.everything ??= this.read(typeof source === 'object' ? source : []);
    return this.everything;
  }

  forget(): void {
    this.everything = undefined;
    this.filtered = undefined;
    this.answered = undefined;
  }

  run(query: string, delay = 0): void {
    this.cancel();
    const source = this.owner.source();
    if (typeof source !== 'function') return this.report('ready', this.filter(this.fold(query)));
    this.report('loading');
    this.request = new OptionRequest(source, sourceName, query, delay, options => {
      this.request = undefined;
      this.report(options ? 'ready' : 'failed', this.takeAnswer(query, options));
    });
  }

  /**
   * Gets a function's answer to the query, for `named` and not for the list, so `cancel` leaves it alone.
   * It gives a way to abort, or nothing if there is no answer to wait for.
   */
  lookUp(query: string, onAnswer: (hasFailed: boolean) => void): Dispose | undefined {
    const source = this.owner.source();
    if (typeof source !== 'function' || this.answered?.query === query) return undefined;
    const listener = (options: readonly unknown[] | undefined): void => {
      this.takeAnswer(query, options);
      onAnswer(!options);
    };
    if (this.request?.query !== query) this.cancel();
    const request = this.request ?? new OptionRequest(source, sourceName, query, 0, listener);
    this.request = undefined;
    request.redirect(listener);
    return () => request.abort();
  }

  /** An array has the answer to every query. */
  hasAnswered(query: string): boolean {
    return typeof this.owner.source() !== 'function' || this.answered?.query === query;
  }

  /** The option whose whole text this is. It is a disabled one only if there is no other. */
  named(text: string): OptionEntry | undefined {
    const folded = this.fold(text);
    const known = typeof this.owner.source() === 'function' ? (this.answered?.entries ?? []) : this.prepare();
    const alike = known.filter(entry => entry.folded === folded);
    const enabled = alike.filter(entry => !entry.disabled);
    return enabled.find(entry => entry.text === text) ?? enabled[0] ?? alike[0];
  }

  /** The likeliest of the last results: the one that the text names, else one that it starts, else the first. */
  suggest(text: string, takesStart: boolean, takesAny: boolean): OptionEntry | undefined {
    const named = this.named(text);
    if (named && !named.disabled) return named;
    const folded = this.fold(text);
    const results = (this.answered ?? this.filtered)?.entries ?? [];
    const enabled = results.filter(entry => !entry.disabled);
    const started = takesStart ? enabled.find(entry => entry.folded.startsWith(folded)) : undefined;
    return started ?? (takesAny ? enabled[0] : undefined);
  }

  cancel(): void {
    this.request?.abort();
    this.request = undefined;
  }

  private read(options: readonly unknown[]): FoldedEntry[] {
    const { fold } = this;
    return this.owner.describe(options).map(entry => Object.assign(entry, { folded: fold(entry.text) }));
  }

  private filter(query: string): FoldedEntry[] {
    const { filtered } = this;
    const everything = this.prepare();
    // A longer query can only narrow the last results.
    const candidates = filtered && query.includes(filtered.query) ? filtered.entries : everything;
    const entries = candidates.filter(entry => entry.folded.includes(query));
    this.total = everything.length;
    this.filtered = { query, entries };
    return entries;
  }

  private takeAnswer(query: string, options: readonly unknown[] = []): FoldedEntry[] {
    const entries = this.read(options);
    this.total = entries.length;
    this.answered = { query, entries };
    return entries;
  }
}
