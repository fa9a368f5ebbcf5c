import { expect, test } from 'vitest';
import { pageWindow } from '../src/pagination/page-window.ts';

test.each([0, 1, 2])(
  'with %i siblings, every window is in order, of one size, and has no gap of one page',
  siblings => {
    for (let count = 1; count <= 15; count++) {
      for (let current = 1; current <= count; current++) {
        const slots = pageWindow(current, count, siblings);
        const nearby = [Math.max(1, current - siblings), current, Math.min(count, current + siblings)];
        expect(slots).toHaveLength(Math.min(count, 2 * siblings + 5));
        expect(slots).toEqual(expect.arrayContaining([1, count, ...nearby]));
        for (const [index, slot] of slots.entries()) {
          const [before = 0, after] = [slots[index - 1], slots[index + 1]];
          if (typeof slot !== 'number') expect(Number(after) - Number(before)).toBeGreaterThan(2);
          else if (typeof before === 'number') expect(slot).toBe(before + 1);
        }
      }
    }
  },
);

test('a billion pages make seven slots', () => {
  expect(pageWindow(500, 1e9, 1)).toEqual([1, 'gap-before', 499, 500, 501, 'gap-after', 1e9]);
});
