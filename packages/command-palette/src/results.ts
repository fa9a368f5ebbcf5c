import { indexOfAlike, type OptionEntry, OptionList, stepIndex } from '@aurelia-a11y/collection/internal';
import { optionEnglish, type SearchState, Voice } from '@aurelia-a11y/combobox/internal';
import { IMessages } from '@aurelia-a11y/core';
import { resolveHost } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import type { Command, CommandSource } from './command.ts';
import { english } from './messages.ts';
import { CommandSearch } from './search.ts';

/** What the palette lists for the query, which command is active, and what is said of both. */
export class Results {
  query = '';
  state: SearchState = 'ready';
  readonly list: OptionList = new OptionList(() => false);
  readonly optionText: typeof optionEnglish = resolve(IMessages).for(optionEnglish);

  private readonly text = resolve(IMessages).for(english);
  private readonly voice = new Voice(resolve(IAnnouncer), this.optionText);
  private readonly search = new CommandSearch(resolveHost(), (state, entries) => this.report(state, entries));
  private readonly onChoose: (command: Command) => void;
  /** The query whose results are listed. While loading, it is an older one. */
  private listedQuery?: string;
  /** Enter was pressed before the results for the typed text were in. */
  private isEnterHeld = false;

  constructor(onChoose: (command: Command) => void) {
    this.onChoose = onChoose;
  }

  start(source: CommandSource): void {
    this.query = '';
    this.listedQuery = undefined;
    this.list.show([], -1);
    this.refresh(source);
  }

  /** Reads the commands again, and keeps the user's place among them. */
  refresh(source: CommandSource): void {
    this.search.use(source);
    this.search.run(this.query, 0);
  }

  /** The list stays as it is while the dialog fades. */
  stop(): void {
    this.isEnterHeld = false;
    this.search.use([]);
    this.voice.hush();
  }

  type(query: string, delay: number): void {
    this.query = query;
    this.listedQuery = undefined;
    this.isEnterHeld = false;
    // Enter must not run a result of the last query.
    this.list.place(-1);
    this.search.run(query, delay);
  }

  move(by: number, wraps: boolean): void {
    const { list } = this;
    this.isEnterHeld = false;
    list.activate(stepIndex(list.entries.length, list.activeIndex, by, wraps));
    this.speakActive();
  }

  enter(): void {
    const { active } = this.list;
    if (active) this.choose(active);
    else if (this.state === 'failed') this.retry();
    else if (this.state === 'loading') this.isEnterHeld = this.query.trim() !== '';
  }

  choose({ option }: OptionEntry): void {
    const command = option as Command;
    if (!command.disabled) this.onChoose(command);
  }

  retry(): void {
    this.search.run(this.query, 0);
  }

  private report(state: SearchState, entries?: readonly OptionEntry[]): void {
    this.state = state;
    if (entries) this.show(entries);
    this.speakStatus();
    if (state === 'loading' || !this.isEnterHeld) return;
    this.isEnterHeld = false;
    if (this.list.active) this.choose(this.list.active);
  }

  private show(entries: readonly OptionEntry[]): void {
    const { list, search } = this;
    const previous = list.active;
    // The user may have moved among the older results while these were loading.
    const kept = indexOfAlike(entries, previous);
    const index = kept < 0 ? entries.findIndex(entry => !entry.disabled) : kept;
    if (this.listedQuery === this.query && kept >= 0) {
      list.replace(entries, search.total);
      return;
    }
    this.listedQuery = this.query;
    list.show(entries, index, search.total);
    this.speakActive();
  }

  private speakStatus(): void {
    const isWholeList = !this.query && this.state === 'ready' && this.list.entries.length > 0;
    // On opening, a screen reader has the dialog and the active command to present.
    if (isWholeList) this.voice.hush();
    else this.voice.status(() => this.describeState(), this.state === 'loading');
  }

  private describeState(): string {
    const count = this.list.entries.length;
    if (this.state === 'loading') return this.text.paletteLoading;
    if (this.state === 'failed') return this.text.paletteFailed;
    return count ? this.optionText.resultCount({ count }) : this.optionText.noResults;
  }

  private speakActive(): void {
    const { rows, entries } = this.list;
    const row = rows.find(({ active }) => active);
    if (row) this.voice.option(row, entries.length);
  }
}
