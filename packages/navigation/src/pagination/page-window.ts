/** A page's number, or a run of pages that is left out. */
export type Slot = number | 'gap-before' | 'gap-after';

/**
 * The first page, the last, and the current one with its siblings on each side. The number of slots is the same on
 * every page, so that Next stays under the pointer, and a gap never stands for a single page.
 */
export function pageWindow(current: number, count: number, siblings: number): Slot[] {
  const middleSize = 2 * siblings + 1;
  const size = middleSize + 4;
  if (count <= size) return run(1, count);

  const start = Math.max(3, Math.min(current - siblings, count - 1 - middleSize));
  const afterMiddle = start + middleSize;
  return [
    1,
    start === 3 ? 2 : 'gap-before',
    ...run(start, middleSize),
    afterMiddle === count - 1 ? afterMiddle : 'gap-after',
    count,
  ];
}

function run(start: number, length: number): number[] {
  return Array.from({ length }, (_, index) => start + index);
}
