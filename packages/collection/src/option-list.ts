import { uniqueId } from '@aurelia-a11y/core';
import type { OptionEntry } from './options.ts';
import { VirtualWindow } from './virtual/virtual-window.ts';

/** An option while it is rendered. It is the `$host` of the `option` slot. */
export interface OptionRow extends OptionEntry {
  readonly id: string;
  /** From 1. */
  readonly position: number;
  readonly active: boolean;
  readonly selected: boolean;
  element?: HTMLElement | null;
}

/** Up to this many options are all rendered. */
const mostUnwindowed = 100;

/** Finds the same option, else one with its text, as a fresh copy from a server has. */
export function indexOfAlike(entries: readonly OptionEntry[], wanted: OptionEntry | undefined): number {
  if (!wanted) return -1;
  const index = entries.findIndex(entry => entry.option === wanted.option);
  return index < 0 ? entries.findIndex(entry => entry.text === wanted.text) : index;
}

/** The options of a listbox, the active one among them, and the rows that its template repeats. */
export class OptionList {
  entries: readonly OptionEntry[] = [];
  rows: OptionRow[] = [];
  activeIndex = -1;
  /** For `aria-activedescendant`. */
  activeId?: string;
  /** From the template: the listbox, which scrolls, and the element inside it that holds the rows. */
  scroller!: HTMLElement;
  body!: HTMLElement;

  private readonly isSelected: (entry: OptionEntry) => boolean;
  private readonly window: VirtualWindow = new VirtualWindow({
    render: indexes => this.renderRows(indexes),
    elements: () => this.rows.map(row => row.element),
    // `aria-activedescendant` needs its element, wherever the list is scrolled to.
    kept: () => [this.activeIndex],
  });
  private rowsByOption = new Map<unknown, OptionRow>();

  constructor(isSelected: (entry: OptionEntry) => boolean) {
    this.isSelected = isSelected;
  }

  get active(): OptionEntry | undefined {
    return this.entries[this.activeIndex];
  }

  attach(): void {
    this.window.attach(this.scroller, this.body);
  }

  /** Empties the list too. */
  detach(): void {
    this.window.detach();
    this.show([], -1);
  }

  /** Lists other entries, from the top or at the active one. `total` is how many they were filtered from. */
  show(entries: readonly OptionEntry[], activeIndex: number, total: number = entries.length): void {
    this.entries = entries;
    this.activeIndex = activeIndex;
    this.window.rendersAll = total <= mostUnwindowed;
    void this.window.restart(entries.length, activeIndex);
  }

  /** Takes a new reading of the same list. The active option and what the user sees stay as they are. */
  replace(entries: readonly OptionEntry[], total: number = entries.length): void {
    const old = this.entries;
    const newIndexOf = (index: number): number => indexOfAlike(entries, old[index]);
    this.entries = entries;
    this.activeIndex = newIndexOf(this.activeIndex);
    this.window.rendersAll = total <= mostUnwindowed;
    void this.window.setCount(entries.length, newIndexOf);
  }

  /** Makes an option active and scrolls to it. -1 is none. */
  activate(index: number): void {
    this.activeIndex = index;
    void this.window.reveal(index);
  }

  /** Call it when the selection changes. */
  render(): void {
    void this.window.update();
  }

  /** The row in which an event happened. */
  rowOf(event: Event): OptionRow | undefined {
    const path = event.composedPath();
    return this.rows.find(row => path.includes(row.element!));
  }

  /** An option keeps its row, and so its element and id, for as long as it is rendered. */
  private renderRows(indexes: readonly number[]): void {
    const rows = new Map<unknown, OptionRow>();
    for (const index of indexes) {
      const entry = this.entries[index]!;
      const { option, text, disabled } = entry;
      const key = rows.has(option) ? entry : option;
      const state = { position: index + 1, active: index === this.activeIndex, selected: this.isSelected(entry) };
      const row = this.rowsByOption.get(key) ?? { id: uniqueId() };
      rows.set(key, Object.assign(row, { option, text, disabled }, state));
    }
    this.rowsByOption = rows;
    const next = [...rows.values()];
    const isSame = next.length === this.rows.length && next.every((row, index) => row === this.rows[index]);
    if (!isSame) this.rows = next;
    this.activeId = next.find(row => row.active)?.id;
  }
}
