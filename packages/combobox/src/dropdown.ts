import { indexOfAlike, type OptionEntry, OptionList } from '@aurelia-a11y/collection/internal';
import { IMessages } from '@aurelia-a11y/core';
import { type Dispose, ensureId, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { finishClosing, showPopup } from '@aurelia-a11y/popover/internal';
import { resolve } from '@aurelia/kernel';
import { english } from './messages.ts';
import { Search, type SearchInput, type SearchState } from './search.ts';
import { Voice } from './voice.ts';

/** The element with the role `combobox`. */
export type ControlElement = HTMLInputElement | HTMLButtonElement;

/** Picks the index of the entry to make active, or -1 for none. */
export type Aim = (entries: readonly OptionEntry[], current: number) => number;

export interface DropdownOwner extends SearchInput {
  control(): ControlElement;
  isSelectOnly(): boolean;
  isSelected(entry: OptionEntry): boolean;
}

const statuses = { ready: 'noResults', loading: 'loadingOptions', failed: 'optionsFailed' } as const;

/** The popup: whether it is open, what it lists, and which option is active. */
export class Dropdown {
  isOpen = false;
  state: SearchState = 'ready';
  /** The message that is shown in place of options. */
  status?: (typeof statuses)[SearchState];
  element!: HTMLElement;
  anchor!: HTMLElement;
  readonly list: OptionList;
  readonly search: Search;
  readonly voice: Voice;

  private readonly host = resolveHost();
  private readonly text = resolve(IMessages).for(english);
  private readonly owner: DropdownOwner;
  private query = '';
  /** The query whose results are listed. While loading, it is an older one. */
  private listedQuery?: string;
  /** Where to go once the results are in. */
  private aim?: Aim;
  private hide?: Dispose;

  constructor(owner: DropdownOwner) {
    this.owner = owner;
    this.voice = new Voice(resolve(IAnnouncer), this.text);
    this.list = new OptionList(entry => owner.isSelected(entry));
    this.search = new Search(owner, (state, entries) => this.report(state, entries));
  }

  /** Opens on the options for the query, or searches anew if it is open. */
  open(query: string, aim?: Aim, delay?: number): void {
    if (this.isOpen) this.activate(-1);
    else this.present();
    this.query = query;
    this.aim = aim;
    this.search.run(query, delay);
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.state = 'ready';
    this.status = undefined;
    this.aim = undefined;
    this.search.cancel();
    this.voice.hush();
    this.nameList(null, null);
    this.list.activate(-1);
    this.hide?.();
  }

  /** For a closed list that leaves the page: cuts its fade short, and lets go of the options. */
  detach(): void {
    finishClosing(this.element);
    this.search.forget();
  }

  /** Reads the options again, and keeps the user's place among them. */
  refresh(): void {
    this.search.forget();
    if (this.isOpen) this.search.run(this.query);
  }

  move(aim: Aim): void {
    const { entries, activeIndex } = this.list;
    if (this.state === 'failed') this.open(this.query, aim);
    else if (entries.length) this.activate(aim(entries, activeIndex));
    else this.aim = aim;
  }

  private present(): void {
    const { element, anchor, list } = this;
    this.isOpen = true;
    this.nameListAsControl();
    // Inline, since the list must scroll by itself with no stylesheet too.
    element.style.flexDirection = 'column';
    list.scroller.style.maxHeight = 'var(--a11y-combobox-max-height,18rem)';
    // Beside a narrow control, no word is broken. A select-only list is as wide as its options, like a native one.
    element.style.width = this.owner.isSelectOnly() ? 'max-content' : 'min-content';
    // The last list may still be fading out.
    finishClosing(element);
    list.attach();
    this.hide = showPopup(element, {
      anchor,
      host: this.host,
      minWidth: true,
      display: 'flex',
      dismiss: () => this.close(),
      onHidden: () => this.clearList(),
    });
  }

  private clearList(): void {
    this.list.detach();
    this.listedQuery = undefined;
  }

  /** Gives the list whatever name the control has by now, from whomever. */
  private nameListAsControl(): void {
    const control = this.owner.control();
    const label = control.getAttribute('aria-label');
    const labelIds = label ? [] : [...(control.labels ?? [])].map(ensureId);
    this.nameList(label, control.getAttribute('aria-labelledby') || labelIds.join(' ') || null);
  }

  private nameList(label: string | null, labelledBy: string | null): void {
    setAttribute(this.list.scroller, 'aria-label', label);
    setAttribute(this.list.scroller, 'aria-labelledby', labelledBy);
  }

  private activate(index: number): void {
    if (index === this.list.activeIndex) return;
    this.list.activate(index);
    this.speakActive();
  }

  private speakActive(): void {
    const { rows, entries } = this.list;
    const row = rows.find(({ active }) => active);
    if (row) this.voice.option(row, entries.length);
  }

  private report(state: SearchState, entries?: readonly OptionEntry[]): void {
    const { list, text } = this;
    const count = entries?.length;
    this.state = state;
    this.status = count ? undefined : statuses[state];
    if (entries) this.showResults(entries);
    // A screen reader gives the size of the list along with its active option.
    if (list.active) this.voice.hush();
    else this.voice.status(() => (count ? text.resultCount({ count }) : text[statuses[state]]), state === 'loading');
  }

  private showResults(entries: readonly OptionEntry[]): void {
    const { list, search } = this;
    if (this.listedQuery === this.query && !this.aim) return list.replace(entries, search.total);
    list.show(entries, this.activeIndexIn(entries), search.total);
    this.listedQuery = this.query;
    this.aim = undefined;
    this.speakActive();
  }

  private activeIndexIn(entries: readonly OptionEntry[]): number {
    const { active } = this.list;
    // The user may have moved among the older results while these were loading.
    if (active) return indexOfAlike(entries, active);
    return entries.length && this.aim ? this.aim(entries, -1) : -1;
  }
}
