import { IMessages } from '@aurelia-a11y/core';
import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { showPopup } from '@aurelia-a11y/popover/internal';
import { resolve } from '@aurelia/kernel';
import { english } from './messages.ts';
import { type Control, nameAlike } from './naming.ts';
import { OptionWindow } from './option-window.ts';
import { type Entry, Search, type SearchInput, type SearchState } from './search.ts';
import { Voice } from './voice.ts';

/** Picks the index of the entry to make active, or -1 for none. */
export type Aim = (entries: Entry[], current: number) => number;

export interface DropdownOwner extends SearchInput {
  control(): Control;
  isSelected(entry: Entry): boolean;
}

/** Up to this many options are all rendered. */
const mostUnwindowed = 100;

const statuses = { ready: 'noResults', loading: 'loadingOptions', failed: 'optionsFailed' } as const;

/** The popup: whether it is open, what it lists, and which option is active. */
export class Dropdown {
  isOpen = false;
  state: SearchState = 'ready';
  /** The message that is shown in place of options. */
  status?: (typeof statuses)[SearchState];
  activeId?: string;
  element!: HTMLElement;
  anchor!: HTMLElement;
  readonly list: OptionWindow;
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
    this.list = new OptionWindow(entry => owner.isSelected(entry));
    this.search = new Search(owner, (state, entries) => this.report(state, entries));
  }

  /** Opens on the options for the query, or searches anew if it is open. */
  open(query: string, aim?: Aim, delay?: number): void {
    const { element, anchor, list } = this;
    if (this.isOpen) this.activate(-1);
    else {
      this.isOpen = true;
      nameAlike(list.listbox, this.owner.control());
      // Inline, since the list must scroll by itself with no stylesheet too.
      Object.assign(element.style, { display: 'flex', flexDirection: 'column' });
      Object.assign(list.listbox.style, {
        position: 'relative',
        overflow: 'auto',
        overflowAnchor: 'none',
        maxHeight: 'var(--a11y-combobox-max-height,18rem)',
      });
      this.hide = disposeAll(
        showPopup(element, { anchor, matchWidth: true, dismiss: () => this.close() }),
        list.watch(),
      );
    }
    this.query = query;
    this.aim = aim;
    this.search.run(query, delay);
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.state = 'ready';
    this.status = this.activeId = this.aim = undefined;
    this.search.cancel();
    this.voice.hush();
    this.element.style.display = '';
    for (const name of ['aria-label', 'aria-labelledby']) this.list.listbox.removeAttribute(name);
    this.hide!();
  }

  /** Reads the options again, and stays on the active one if it is still there. */
  refresh(): void {
    const { active } = this.list;
    this.search.forget();
    if (this.isOpen)
      this.open(this.query, active ? entries => entries.findIndex(entry => entry.option === active.option) : this.aim);
  }

  move(aim: Aim): void {
    const { entries, activeIndex } = this.list;
    if (this.state === 'failed') this.open(this.query, aim);
    else if (entries.length) this.activate(aim(entries, activeIndex));
    else this.aim = aim;
  }

  private activate(index: number): void {
    if (index === this.list.activeIndex) return;
    this.list.activate(index);
    this.presentActive();
  }

  private presentActive(): void {
    const { active, entries } = this.list;
    this.activeId = active?.id;
    this.voice.option(active, entries.length);
  }

  private report(state: SearchState, entries?: Entry[]): void {
    const { list, text } = this;
    const count = entries?.length;
    this.state = state;
    this.status = count ? undefined : statuses[state];
    if (entries) {
      const { active } = list;
      // The user may have moved among the older results while these were loading.
      const index = active
        ? entries.findIndex(entry => entry.text === active.text)
        : count && this.aim
          ? this.aim(entries, -1)
          : -1;
      this.aim = undefined;
      list.show(entries, this.search.total > mostUnwindowed, index);
      this.presentActive();
    }
    // A screen reader gives the size of the list along with its active option.
    if (list.active) this.voice.hush();
    else this.voice.status(() => (count ? text.resultCount({ count }) : text[statuses[state]]), state === 'loading');
  }
}
