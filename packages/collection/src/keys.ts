import { type Getter, getterFor, type Reader } from './readers.ts';

/** An item's key: what the reader finds, by default its `id`, else the item itself. */
export function keyGetter(reader: Reader | undefined): Getter {
  const get = getterFor(reader, ['id']);
  return item => get(item) ?? item;
}

/** Items in order, each with a key of its own, and found by key at a flat cost. It is a snapshot. */
export class KeyedList<Item> {
  readonly items: Item[] = [];
  readonly keys: unknown[] = [];
  /** Null and undefined are left out. The owner should warn of them. */
  readonly hasNulls: boolean = false;
  /** Items whose key was taken. They are listed under a stand-in, and the owner should warn of them. */
  readonly duplicates: Item[] = [];

  private readonly indexes = new Map<unknown, number>();

  constructor(items: readonly (Item | null | undefined)[], keyOf: Getter) {
    for (const item of items) {
      if (item == null) this.hasNulls = true;
      else this.add(item, keyOf(item));
    }
  }

  /** -1 if no item has the key. */
  indexOf(key: unknown): number {
    return this.indexes.get(key) ?? -1;
  }

  private add(item: Item, wantedKey: unknown): void {
    let key = wantedKey;
    if (this.indexes.has(key)) {
      this.duplicates.push(item);
      // An object stands for itself in the next snapshot too. A primitive could be a later item's key.
      key = typeof item === 'object' && !this.indexes.has(item) ? item : Symbol();
    }
    this.indexes.set(key, this.keys.length);
    this.keys.push(key);
    this.items.push(item);
  }
}

/**
 * Where the user's place is after a change: the new index of the row that was at `index`, else of the next one that is
 * left, else of the previous one. It is -1 if none is left.
 */
export function nearestSurvivor(oldKeys: readonly unknown[], index: number, indexOf: (key: unknown) => number): number {
  for (let next = Math.max(0, index); next < oldKeys.length; next++) {
    const found = indexOf(oldKeys[next]);
    if (found >= 0) return found;
  }
  for (let previous = Math.min(index, oldKeys.length) - 1; previous >= 0; previous--) {
    const found = indexOf(oldKeys[previous]);
    if (found >= 0) return found;
  }
  return -1;
}
