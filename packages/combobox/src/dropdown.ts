import { type Aim, indexOfAlike, type OptionEntry, OptionList } from '@aurelia-a11y/collection/internal';
import { IMessages } from '@aurelia-a11y/core';
import { type Dispose, ensureId, resolveHost, setAttribute } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { finishClosing, showPopup } from '@aurelia-a11y/popover/internal';
import { resolve } from '@aurelia/kernel';
import { english } from './messages.ts';
import { Search, type SearchInput, type SearchState } from './search.ts';
import type { Settings } from './settings.ts';
import { Voice } from './voice.ts';

/** The element with the role `combobox`. */
export type ControlElement = HTMLInputElement | HTMLButtonElement;

export interface DropdownOwner extends SearchInput {
  readonly settings: Settings;
  control(): ControlElement;
  isSelected(entry: OptionEntry): boolean;
  /** Another option is active, or none is. A list that closes tells of that only on Escape. */
  onActive(entry?: OptionEntry): void;
}

const statuses = { ready: 'noResults', loading: 'loadingOptions', failed: 'optionsFailed' } as const;

/** The popup: whether it is open, what it lists, and which option is active. */
export class Dropdown {
  isOpen = false;
  /** It would be open, but there is no option to offer in place of free text. */
  isDormant = false;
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
  /** Picks an option among any results, until the user moves for themselves. */
  private suggestion?: Aim;
  private hide?: Dispose;

  constructor(owner: DropdownOwner) {
    this.owner = owner;
    this.voice = new Voice(resolve(IAnnouncer), this.text);
    this.list = new OptionList(entry => owner.isSelected(entry));
    this.search = new Search(owner, (state, entries) => this.report(state, entries));
  }

  /** The active option, if any, is not one that the user has moved to. */
  get isSuggesting(): boolean {
    return !!this.suggestion;
  }

  get awaitsFirstResults(): boolean {
    return this.state === 'loading' && !this.list.entries.length;
  }

  /** Opens on the options for the query, or searches anew if it is open. */
  open(query: string, aim?: Aim): void {
    this.start(query, aim, undefined, 0);
  }

  /** The same for text that is being typed. */
  filter(query: string, suggestion: Aim | undefined, delay: number): void {
    this.start(query, suggestion, suggestion, delay);
  }

  close(): void {
    this.isDormant = false;
    this.suggestion = undefined;
    this.withdraw();
  }

  /** For a closed list that leaves the page: cuts its fade short, and lets go of the options. */
  detach(): void {
    finishClosing(this.element);
    this.search.forget();
  }

  /** Reads the options again, and keeps the user's place among them. */
  refresh(): void {
    this.search.forget();
    if (this.isOpen || this.isDormant) this.search.run(this.query);
  }

  move(aim: Aim): void {
    const { entries, activeIndex } = this.list;
    this.suggestion = undefined;
    if (this.state === 'failed') this.open(this.query, aim);
    else if (entries.length) this.activate(aim(entries, activeIndex));
    else this.aim = aim;
  }

  private start(query: string, aim: Aim | undefined, suggestion: Aim | undefined, delay: number): void {
    this.activate(-1);
    this.query = query;
    this.aim = aim;
    this.suggestion = suggestion;
    this.search.run(query, delay);
  }

  private present(): void {
    const { element, anchor, list } = this;
    this.isOpen = true;
    this.nameListAsControl();
    // Inline, since the list must scroll by itself with no stylesheet too.
    element.style.flexDirection = 'column';
    list.scroller.style.maxHeight = 'var(--a11y-combobox-max-height,18rem)';
    // Beside a narrow control, no word is broken. A select-only list is as wide as its options, like a native one.
    element.style.width = this.owner.settings.selectOnly ? 'max-content' : 'min-content';
    // The last list may still be fading out.
    finishClosing(element);
    list.attach();
    this.hide = showPopup(element, {
      anchor,
      host: this.host,
      minWidth: true,
      display: 'flex',
      dismiss: reason => {
        if (reason === 'escape') this.owner.onActive();
        this.close();
      },
      onHidden: () => this.clearList(),
    });
  }

  private withdraw(): void {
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
    this.tellOfActive();
  }

  private tellOfActive(): void {
    const { rows, entries } = this.list;
    const row = rows.find(({ active }) => active);
    if (row) this.voice.option(row, entries.length);
    this.owner.onActive(row);
  }

  private report(state: SearchState, entries?: readonly OptionEntry[]): void {
    const { list, text } = this;
    const count = entries?.length;
    const { freeText, selectOnly } = this.owner.settings;
    this.isDormant = freeText && !selectOnly && state === 'ready' && !count;
    if (this.isDormant) {
      this.activate(-1);
      return this.withdraw();
    }
    if (!this.isOpen) this.present();
    this.state = state;
    this.status = count ? undefined : statuses[state];
    if (entries) this.showResults(entries);
    // A screen reader gives the size of the list along with its active option.
    if (list.active && !this.suggestion) this.voice.hush();
    else this.voice.status(() => (count ? text.resultCount({ count }) : text[statuses[state]]), state === 'loading');
  }

  private showResults(entries: readonly OptionEntry[]): void {
    const { list, search } = this;
    if (this.listedQuery === this.query && !this.aim) {
      list.replace(entries, search.total);
      if (this.suggestion) this.activate(this.suggestion(entries, -1));
      return this.owner.onActive(list.active);
    }
    list.show(entries, this.activeIndexIn(entries), search.total);
    this.listedQuery = this.query;
    this.aim = undefined;
    this.tellOfActive();
  }

  private activeIndexIn(entries: readonly OptionEntry[]): number {
    const { active } = this.list;
    // The user may have moved among the older results while these were loading.
    if (active) return indexOfAlike(entries, active);
    const aim = this.aim ?? this.suggestion;
    return entries.length && aim ? aim(entries, -1) : -1;
  }
}
