import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Layout } from '../src/layout.ts';
import { indexAfterChange, moveInPlace, withMove } from '../src/order.ts';

const seeded = { seed: 15, numRuns: 300 };
const gap = 8;

function stack(heights: number[], isReversed: boolean) {
  let end = 0;
  return heights.map(height => {
    const start = end;
    end += height + gap;
    return { x: 0, y: isReversed ? -start - height : start, width: 100, height };
  });
}

const moves = fc
  .tuple(fc.array(fc.integer({ min: 10, max: 300 }), { minLength: 2 }), fc.nat(), fc.nat(), fc.boolean())
  .map(([heights, from, to, isReversed]) => ({
    heights,
    from: from % heights.length,
    to: to % heights.length,
    isReversed,
  }));

test('during a move each row stands where it will rest after the drop', async () => {
  const property = fc.property(moves, ({ heights, from, to, isReversed }) => {
    const layout = new Layout(stack(heights, isReversed));
    const tops = layout.boxes.map((box, index) => box.y + layout.shiftOf(index, from, to).y);
    expect(withMove(tops, from, to)).toEqual(stack(withMove(heights, from, to), isReversed).map(box => box.y + 0));
  });
  await fc.assert(property, seeded);
});

test('a pointer that stands still never makes rows swap back and forth', async () => {
  const property = fc.property(moves, fc.integer({ min: -1500, max: 1500 }), ({ heights, from, to, isReversed }, y) => {
    const layout = new Layout(stack(heights, isReversed));
    const index = layout.indexAt({ x: 0, y }, from, to);
    expect(layout.indexAt({ x: 0, y }, from, index)).toBe(index);
  });
  await fc.assert(property, seeded);
});

test('a move in place is a removal and an insertion, whatever the items are', async () => {
  const lists = fc.array(fc.constantFrom(1, 2, 'a', NaN, null, undefined), { minLength: 1, maxLength: 5 });
  const property = fc.property(lists, fc.nat(), fc.nat(), (items, one, other) => {
    const [from, to] = [one % items.length, other % items.length];
    const expected = [...items];
    expected.splice(to, 0, ...expected.splice(from, 1));
    moveInPlace(items, from, to);
    expect(items).toEqual(expected);
  });
  await fc.assert(property, seeded);
});

test('a place whose leader has gone falls back to the one before', () => {
  expect(indexAfterChange([...'ABC'], 2, [...'XAC'])).toBe(2);
  expect(indexAfterChange([...'ABC'], 1, [...'BC'])).toBe(0);
});
