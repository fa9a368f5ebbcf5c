/** The rows that the user is given, in the order shown. A `KeyedList` is one. */
export interface SelectableRows<Key = unknown> {
  readonly keys: readonly Key[];
  indexOf(key: Key): number;
}

/** How many of the enabled rows are selected, as a check-all box shows it. */
export type Coverage = 'none' | 'some' | 'all';

/**
 * Which keys are selected. A gesture changes nothing, but gives the keys that would be selected: the owner offers those
 * to the app, which may refuse, and calls `set` with the outcome. In a multiple selection, keys of rows that are
 * disabled or not given, as on another page, stay as they are.
 */
export class Selection<Key = unknown> {
  isMultiple = false;
  rows: SelectableRows<Key> = { keys: [], indexOf: () => -1 };
  isDisabled: (index: number) => boolean = () => false;

  private selected = new Set<Key>();
  /** Where a range starts, whether it selects or clears, and what was selected before it, to shrink back to. */
  private anchor?: { key: Key; selects: boolean; base: Key[] };
  /** The outcome of the last gesture, by which `set` tells it from a change of the app's own. */
  private offered: Key[] = [];

  get size(): number {
    return this.selected.size;
  }

  has(key: Key): boolean {
    return this.selected.has(key);
  }

  set(keys: readonly Key[]): void {
    this.selected = new Set(keys);
    const isAsOffered = this.offered.length === this.size && this.offered.every(key => this.has(key));
    if (this.anchor && !isAsOffered) this.anchor.base = [...this.selected];
  }

  /** This row alone. */
  only(key: Key): Key[] {
    return this.canChange(key) ? this.startAt(key, true, [key]) : [...this.selected];
  }

  /** Adds or removes the row. A single selection moves to it. */
  toggle(key: Key): Key[] {
    if (!this.isMultiple || !this.canChange(key)) return this.only(key);
    const selects = !this.has(key);
    return this.startAt(key, selects, changed(this.selected, [key], selects));
  }

  /**
   * Makes the rows from the anchor to this one as the anchor is, in place of the last such range. The anchor is the row
   * of the last `only` or `toggle`. If there is none among the rows, `from` becomes it.
   */
  extendTo(key: Key, from: Key = key): Key[] {
    const { rows } = this;
    if (!this.isMultiple) return this.only(key);
    if (!this.anchor || rows.indexOf(this.anchor.key) < 0) this.startAt(from, true, [...this.selected]);
    const { key: anchorKey, selects, base } = this.anchor!;
    const ends = [rows.indexOf(anchorKey), rows.indexOf(key)];
    if (ends.includes(-1)) return [...this.selected];
    this.offered = changed(base, this.enabledKeys(Math.min(...ends), Math.max(...ends) + 1), selects);
    return [...this.offered];
  }

  /** Call it when the user moves with no Shift, so that the next range starts where they are by then. */
  dropAnchor(): void {
    this.anchor = undefined;
  }

  /** Selects, or clears, every enabled row. */
  setAll(selects: boolean): Key[] {
    if (selects && !this.isMultiple) return [...this.selected];
    return changed(this.selected, this.enabledKeys(0, this.rows.keys.length), selects);
  }

  /** What Ctrl+A and a check-all box do. */
  toggleAll(): Key[] {
    return this.setAll(this.coverage() !== 'all');
  }

  /** Its cost grows with the selection, and not with the rows. */
  coverage(): Coverage {
    if (![...this.selected].some(key => this.canChange(key))) return 'none';
    return this.rows.keys.every((key, index) => this.has(key) || this.isDisabled(index)) ? 'all' : 'some';
  }

  private startAt(key: Key, selects: boolean, outcome: Key[]): Key[] {
    this.anchor = { key, selects, base: outcome };
    this.offered = outcome;
    // A copy, since the app may change its list in place.
    return [...outcome];
  }

  private canChange(key: Key): boolean {
    const index = this.rows.indexOf(key);
    return index >= 0 && !this.isDisabled(index);
  }

  private enabledKeys(start: number, end: number): Key[] {
    return this.rows.keys.slice(start, end).filter((_, offset) => !this.isDisabled(start + offset));
  }
}

function changed<Key>(selected: Iterable<Key>, keys: Key[], selects: boolean): Key[] {
  const outcome = new Set(selected);
  for (const key of keys) {
    if (selects) outcome.add(key);
    else outcome.delete(key);
  }
  return [...outcome];
}
