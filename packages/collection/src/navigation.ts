/** The index that lies some rows on from the current one, or back. From -1, a step back starts at the end. */
export function stepIndex(count: number, current: number, by: number, wraps = false): number {
  if (!count) return -1;
  const index = (current < 0 && by < 0 ? count : current) + by;
  return wraps ? ((index % count) + count) % count : Math.max(0, Math.min(count - 1, index));
}

/** The first index from `start` on that passes the test, going round the end, or -1. Typeahead searches so. */
export function findWrapping(count: number, start: number, test: (index: number) => boolean): number {
  for (let passed = 0; passed < count; passed++) {
    const index = (Math.max(0, start) + passed) % count;
    if (test(index)) return index;
  }
  return -1;
}
