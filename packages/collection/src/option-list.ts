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

/** The rendered options that stand under one name. Those that have no group stand under an empty one. */
export interface OptionGroup {
  readonly name: string;
  /** False while the heading is scrolled out of the window. */
  hasHeading: boolean;
  rows: OptionRow[];
  heading?: HTMLElement | null;
}

/** Up to this many options are all rendered. */
const mostUnwindowed = 100;

/** Finds the same option, else one with its text, as a fresh copy from a server has. */
export function indexOfAlike(entries: readonly OptionEntry[], wanted: OptionEntry | undefined): number {
  if (!wanted) return -1;
  const index = entries.findIndex(entry => entry.value === wanted.value);
  return index < 0 ? entries.findIndex(entry => entry.text === wanted.text) : index;
}

/** The options of a listbox, the active one among them, and the rows that its template repeats. */
export class OptionList {
  entries: readonly OptionEntry[] = [];
  rows: OptionRow[] = [];
  groups: OptionGroup[] = [];
  activeIndex = -1;
  /** For `aria-activedescendant`. */
  activeId?: string;
  /** From the template: the listbox, which scrolls, and the element inside it that holds the rows. */
  scroller!: HTMLElement;
  body!: HTMLElement;

  private readonly isSelected: (entry: OptionEntry) => boolean;
  private readonly window: VirtualWindow = new VirtualWindow({
    render: lines => this.renderLines(lines),
    elements: () => this.groups.flatMap(elementsOf),
    // `aria-activedescendant` needs its element, wherever the list is scrolled to.
    kept: () => [this.lineOf(this.activeIndex)],
  });
  /** The window's lines are headings and options. Each holds an entry's index: a heading that of its first option. */
  private lines: number[] = [];
  private linesByIndex: number[] = [];
  private rowsByValue = new Map<unknown, OptionRow>();

  constructor(isSelected: (entry: OptionEntry) => boolean) {
    this.isSelected = isSelected;
  }

  get active(): OptionEntry | undefined {
    return this.entries[this.activeIndex];
  }

  /** How many options a Page key passes. */
  get pageSize(): number {
    return this.window.pageSize;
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
    this.setEntries(entries, total);
    this.activeIndex = activeIndex;
    void this.window.restart(this.lines.length, this.lineOf(activeIndex));
  }

  /** Takes a new reading of the same list. The active option and what the user sees stay as they are. */
  replace(entries: readonly OptionEntry[], total: number = entries.length): void {
    const { entries: old, linesByIndex: oldLines, active } = this;
    const newLineOf = (line: number): number => this.lineOf(indexOfAlike(entries, old[oldLines.indexOf(line)]));
    this.setEntries(entries, total);
    this.activeIndex = indexOfAlike(entries, active);
    void this.window.setCount(this.lines.length, newLineOf);
  }

  /** Makes an option active and scrolls to it. -1 is none. */
  activate(index: number): void {
    const line = this.lineOf(index);
    this.activeIndex = index;
    const hasHeading = this.lines[line - 1] === index;
    if (hasHeading) void this.window.reveal(line - 1);
    void this.window.reveal(line);
  }

  /** Makes an option active, and leaves the list scrolled as it is. */
  place(index: number): void {
    this.activeIndex = index;
    this.render();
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

  private setEntries(entries: readonly OptionEntry[], total: number): void {
    const lines: number[] = [];
    this.linesByIndex = entries.map(({ group }, index) => {
      if (group && group !== entries[index - 1]?.group) lines.push(index);
      lines.push(index);
      return lines.length - 1;
    });
    this.lines = lines;
    this.entries = entries;
    this.window.rendersAll = total <= mostUnwindowed;
  }

  private lineOf(index: number): number {
    return this.linesByIndex[index] ?? -1;
  }

  private renderLines(lines: readonly number[]): void {
    const rows = new Map<unknown, OptionRow>();
    const groups: OptionGroup[] = [];
    for (const line of lines) {
      const index = this.lines[line]!;
      const name = this.entries[index]!.group;
      if (groups.at(-1)?.name !== name) groups.push({ name, hasHeading: false, rows: [] });
      const group = groups.at(-1)!;
      if (line === this.lineOf(index)) group.rows.push(this.addRow(rows, index));
      else group.hasHeading = true;
    }
    this.rowsByValue = rows;
    this.rows = keepIfSame(this.rows, [...rows.values()]);
    const kept = groups.map(group => this.keepGroup(group));
    this.groups = keepIfSame(this.groups, kept);
    this.activeId = this.rows.find(row => row.active)?.id;
  }

  /** An option keeps its row, and so its element and id, for as long as it is rendered. */
  private addRow(rows: Map<unknown, OptionRow>, index: number): OptionRow {
    const entry = this.entries[index]!;
    const key = rows.has(entry.value) ? entry : entry.value;
    const state = { position: index + 1, active: index === this.activeIndex, selected: this.isSelected(entry) };
    const old = this.rowsByValue.get(key);
    // An option that has changed groups gets another element.
    const row = Object.assign(old?.group === entry.group ? old : { id: uniqueId() }, entry, state);
    rows.set(key, row);
    return row;
  }

  private keepGroup(group: OptionGroup): OptionGroup {
    const old = this.groups.find(({ name }) => name === group.name);
    if (!old) return group;
    old.hasHeading = group.hasHeading;
    old.rows = keepIfSame(old.rows, group.rows);
    return old;
  }
}

function elementsOf({ hasHeading, heading, rows }: OptionGroup): (HTMLElement | null | undefined)[] {
  const elements = rows.map(row => row.element);
  return hasHeading ? [heading, ...elements] : elements;
}

/** Spares `repeat.for` a list that has not changed. */
function keepIfSame<Item>(old: Item[], next: Item[]): Item[] {
  return next.length === old.length && next.every((item, index) => item === old[index]) ? old : next;
}
