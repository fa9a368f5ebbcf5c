import { type OptionEntry, OptionList } from '@aurelia-a11y/collection/internal';
import { IMessages } from '@aurelia-a11y/core';
import { type Dispose, ensureId, setAttribute } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { showPopup } from '@aurelia-a11y/popover/internal';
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

  private readonly text = resolve(IMessages).for(english);
  private readonly owner: DropdownOwner;
  private query = '';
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
    this.element.style.display = '';
    this.hide!();
    this.list.detach();
  }

  /** Reads the options again, and stays on the active one if it is still there. */
  refresh(): void {
    const { active } = this.list;
    this.search.forget();
    if (!this.isOpen) return;
    const stay: Aim = entries => entries.findIndex(entry => entry.option === active?.option);
    this.open(this.query, active ? stay : this.aim);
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
    element.style.display = 'flex';
    element.style.flexDirection = 'column';
    list.scroller.style.maxHeight = 'var(--a11y-combobox-max-height,18rem)';
    list.attach();
    this.hide = showPopup(element, { anchor, matchWidth: true, dismiss: () => this.close() });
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
    this.list.show(entries, this.activeIndexIn(entries), this.search.total);
    this.aim = undefined;
    this.speakActive();
  }

  private activeIndexIn(entries: readonly OptionEntry[]): number {
    const { active } = this.list;
    // The user may have moved among the older results while these were loading.
    if (active) return entries.findIndex(entry => entry.text === active.text);
    return entries.length && this.aim ? this.aim(entries, -1) : -1;
  }
}
