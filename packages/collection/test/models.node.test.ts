import {
  getterFor,
  hasPath,
  KeyedList,
  keyGetter,
  nearestSurvivor,
  Selection,
  writePath,
} from '@aurelia-a11y/collection/internal';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { RowHeights } from '../src/virtual/row-heights.ts';

const runs = { seed: 12, numRuns: 300 };
const keys = Array.from({ length: 12 }, (_, index) => index);
const key = fc.constantFrom(...keys);
/** 100 and 101 stand for rows on another page. */
const setting = fc.record({ selected: fc.subarray([...keys, 100, 101]), disabled: fc.subarray(keys) });
const sorted = (list: unknown[]) => (list as number[]).toSorted((a, b) => a - b);

function selectionOf({ selected = [], disabled = [] }: { selected?: number[]; disabled?: number[] }) {
  const selection = new Selection();
  selection.isMultiple = true;
  selection.rows = new KeyedList(keys, keyGetter(undefined));
  selection.isDisabled = index => disabled.includes(index);
  selection.set(selected);
  return selection;
}

test('no gesture repeats a key, touches a disabled or absent row, or takes effect by itself', async () => {
  const gestures = fc.array(fc.tuple(fc.constantFrom('toggle', 'extendTo', 'toggleAll'), key, fc.boolean()));
  await fc.assert(
    fc.property(setting, gestures, (start, steps) => {
      const selection = selectionOf(start);
      const fixed = (list: unknown[]) => sorted(list).filter(one => one >= 100 || start.disabled.includes(one));
      let current: unknown[] = start.selected;
      for (const [gesture, target, isAccepted] of steps) {
        const offered = selection[gesture](target);
        expect(new Set(offered).size).toBe(offered.length);
        expect(fixed(offered)).toEqual(fixed(start.selected));
        expect(keys.filter(one => selection.has(one))).toEqual(sorted(current).filter(one => one < 100));
        if (isAccepted) current = offered;
        selection.set(current);

        const enabled = keys.filter(one => !start.disabled.includes(one));
        const count = enabled.filter(one => current.includes(one)).length;
        expect(selection.coverage()).toBe(count === 0 ? 'none' : count === enabled.length ? 'all' : 'some');
      }
    }),
    runs,
  );
});

test('a range replaces the one before it, and does to its rows what was done to the anchor', async () => {
  await fc.assert(
    fc.property(fc.subarray(keys), key, fc.array(key, { minLength: 1 }), (selected, anchor, ends) => {
      const selection = selectionOf({ selected });
      selection.set(selection.toggle(anchor));
      for (const end of ends) selection.set(selection.extendTo(end));
      const [low, high] = sorted([anchor, ends.at(-1)]);
      for (const one of keys) {
        expect(selection.has(one)).toBe(
          one >= low && one <= high ? !selected.includes(anchor) : selected.includes(one),
        );
      }
    }),
    runs,
  );
});

test("a range brings back nothing that the app has cleared, and starts anew from the user's place", () => {
  const selection = selectionOf({ selected: [9] });
  selection.set(selection.toggle(1));
  selection.set([]);
  expect(selection.extendTo(2)).toEqual([1, 2]);
  selection.dropAnchor();
  expect(selection.extendTo(6, 5)).toEqual([5, 6]);
});

test('a single selection never holds two keys', () => {
  const selection = selectionOf({ selected: [3] });
  selection.isMultiple = false;
  expect([selection.toggle(4), selection.extendTo(6), selection.toggleAll()]).toEqual([[4], [6], [3]]);
});

test('every item but null gets a key of its own, by which it is found', async () => {
  const item = fc.oneof(fc.constant(null), key, fc.record({ id: key }), fc.constantFrom('', '__proto__'));
  await fc.assert(
    fc.property(fc.array(item), items => {
      const list = new KeyedList(items, keyGetter(undefined));
      expect(list.items).toEqual(items.filter(one => one !== null));
      expect(list.keys.map(one => list.indexOf(one))).toEqual(list.items.map((_, index) => index));
      expect(list.hasNulls).toBe(items.includes(null));
      expect(list.duplicates).toHaveLength(list.items.length - new Set(list.items.map(keyGetter('id'))).size);
    }),
    runs,
  );
});

test("the user's place goes to the same row, else the next, else the previous", () => {
  const placeIn = (now: string) => nearestSurvivor([...'abc'], 1, one => now.indexOf(one as string));
  expect(['cab', 'ac', 'xa', 'x'].map(placeIn)).toEqual([2, 1, 1, -1]);
});

test('a reader is a name, a path or a function, and a path that leads nowhere is harmless', () => {
  const row = { customer: { name: 'Ada' }, 'a.b': 1, none: null };
  const readers = ['customer.name', 'a.b', 'none.name', (item: typeof row) => item.customer.name.length];
  expect(readers.map(reader => getterFor(reader)(row))).toEqual(['Ada', 1, undefined, 3]);
  expect(['none', 'customer.name', 'customer.age'].map(path => hasPath(row, path))).toEqual([true, true, false]);
  const paths = ['customer.name', 'none.name', '__proto__.x', 'constructor.prototype.x'];
  expect(paths.map(path => writePath(row, path, 'Bo'))).toEqual([true, false, false, false]);
  expect(row.customer.name).toBe('Bo');
});

test('offsets add up the measured heights, and each offset leads back to its row', async () => {
  const batch = fc.uniqueArray(fc.nat(299), { minLength: 1 });
  await fc.assert(
    fc.property(fc.array(batch, { minLength: 1 }), batches => {
      const heightOf = (index: number) => 10 + ((index * 37) % 50);
      const heights = new RowHeights();
      heights.reset(300);
      for (const indexes of batches) heights.record(new Map(indexes.map(index => [index, heightOf(index)])));
      for (const index of batches.flat()) {
        expect(heights.offsetOf(index + 1) - heights.offsetOf(index)).toBeCloseTo(heightOf(index));
        expect(heights.indexAt(heights.offsetOf(index) + 1)).toBe(index);
      }
    }),
    runs,
  );
});
