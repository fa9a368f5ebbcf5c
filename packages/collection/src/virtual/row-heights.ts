/** Pixels by which a height may differ and still count as the same. */
const tolerance = 0.1;

/**
 * Where each row starts, when only some have been measured. The others count as average ones.
 * A Fenwick tree sums how far the measured rows differ from that, so no question walks the rows.
 */
export class RowHeights {
  count = 0;

  private estimate = 32;
  private isEstimateGuessed = true;
  private readonly measured = new Map<number, number>();
  private readonly sums = new Map<number, number>();

  /** Starts on other rows, with the same estimate. */
  reset(count: number): void {
    this.count = count;
    this.measured.clear();
    this.sums.clear();
  }

  isMeasured(index: number): boolean {
    return this.measured.has(index);
  }

  /** Takes the heights of the rendered rows, by index. */
  record(heights: ReadonlyMap<number, number>): void {
    if (!heights.size) return;
    if (this.needsEstimate(heights)) {
      this.reset(this.count);
      this.estimate = [...heights.values()].reduce((sum, height) => sum + height) / heights.size;
      this.isEstimateGuessed = false;
    }
    for (const [index, height] of heights) {
      if (this.measured.has(index)) continue;
      this.measured.set(index, height);
      this.addDifference(index, height - this.estimate);
    }
  }

  /** Where the row starts. For `count`, where the last one ends. */
  offsetOf(index: number): number {
    let offset = index * this.estimate;
    for (let node = index; node > 0; node -= node & -node) offset += this.sums.get(node) ?? 0;
    return offset;
  }

  /** The row that holds the offset, or the nearest one. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.count - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.offsetOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private needsEstimate(heights: ReadonlyMap<number, number>): boolean {
    // At the top of new rows, another estimate moves nothing.
    if (this.isEstimateGuessed || (!this.measured.size && heights.has(0))) return true;
    // A row that has changed may mean a new font or width, under which the other heights are out of date too.
    return [...heights].some(([index, height]) => Math.abs((this.measured.get(index) ?? height) - height) > tolerance);
  }

  private addDifference(index: number, difference: number): void {
    if (!difference) return;
    for (let node = index + 1; node <= this.count; node += node & -node) {
      this.sums.set(node, (this.sums.get(node) ?? 0) + difference);
    }
  }
}
