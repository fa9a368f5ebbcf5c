import {
  type ChosenOptions,
  nearestSurvivor,
  type OptionEntry,
  type OptionList,
  Selection,
} from '@aurelia-a11y/collection/internal';

export interface PickerOwner {
  isMultiple(): boolean;
  hasFocus(): boolean;
  /** False if it was refused. */
  commit(value: unknown): boolean;
  /** For a change to more options than the active one. */
  speakCount(): void;
}

/** Where the user is among the options, and what each gesture does to the value. Some option is always active. */
export class Picker {
  readonly list: OptionList;
  readonly owner: PickerOwner;

  private readonly chosen: ChosenOptions;
  private readonly selection = new Selection();

  constructor(list: OptionList, chosen: ChosenOptions, owner: PickerOwner) {
    this.list = list;
    this.chosen = chosen;
    this.owner = owner;
    this.selection.isMultiple = true;
    this.selection.isDisabled = index => list.entries[index]!.disabled;
  }

  /** Lists the entries, and keeps the user's place among them. */
  setEntries(entries: readonly OptionEntry[]): void {
    const { list } = this;
    const { entries: old, activeIndex } = list;
    const keys = entries.map(entry => entry.value);
    this.selection.rows = { keys, indexOf: indexer(keys) };
    this.selection.set(this.chosenKeys());
    list.replace(entries);
    if (list.active) return;

    // By text, since the others may be fresh copies.
    const survivor = nearestSurvivor(textsOf(old), activeIndex, indexer(textsOf(entries)));
    if (survivor < 0) list.show(entries, this.startIndex());
    else list.place(survivor);
  }

  /** Reads the value again. The active option follows a new one, unless the user is busy choosing several. */
  readValue(): void {
    const { chosen, owner, list } = this;
    const oldKey = chosen.items[0]?.key;
    chosen.read();
    this.selection.set(this.chosenKeys());
    const isBusy = owner.hasFocus() && (owner.isMultiple() || !chosen.items.length);
    if (chosen.items[0]?.key === oldKey || isBusy) list.render();
    else list.activate(this.startIndex());
  }

  /** A single selection follows, as in a native list. */
  moveTo(index: number): void {
    this.selection.dropAnchor();
    if (this.owner.isMultiple()) this.list.activate(index);
    else this.pick(index);
  }

  /** Selects the option. Among several, it takes a selected one out. */
  pick(index: number): void {
    const entry = this.list.entries[index]!;
    this.list.activate(index);
    if (entry.disabled) return;
    if (this.owner.isMultiple()) this.offer(this.selection.toggle(entry.value));
    else if (!this.chosen.find(entry)) this.owner.commit(entry.value);
  }

  extendTo(index: number): void {
    const { entries, activeIndex } = this.list;
    const keys = this.selection.extendTo(entries[index]!.value, entries[activeIndex]!.value);
    const change = Math.abs(keys.length - this.selection.size);
    this.list.activate(index);
    if (this.offer(keys) && change > 1) this.owner.speakCount();
  }

  toggleAll(): void {
    if (this.offer(this.selection.toggleAll())) this.owner.speakCount();
  }

  private offer(keys: unknown[]): boolean {
    return this.owner.commit(this.chosen.valuesFor(keys));
  }

  private chosenKeys(): unknown[] {
    return this.chosen.items.map(item => item.key);
  }

  /** The first selected option, else the first one. */
  private startIndex(): number {
    const indexes = this.chosenKeys().map(key => this.selection.rows.indexOf(key));
    const listed = indexes.filter(index => index >= 0);
    if (listed.length) return listed.reduce((first, index) => Math.min(first, index));
    return this.list.entries.length ? 0 : -1;
  }
}

function textsOf(entries: readonly OptionEntry[]): string[] {
  return entries.map(entry => entry.text);
}

/** An `indexOf` with a flat cost. */
function indexer(keys: readonly unknown[]): (key: unknown) => number {
  const indexes = new Map(keys.map((key, index) => [key, index]));
  return key => indexes.get(key) ?? -1;
}
