import { RowHeights } from './row-heights.ts';
import { guessedViewport, type Viewport } from './viewport.ts';

/**
 * How far a list is scrolled, held as a row and a distance from it. So that row stays still on screen when those above
 * it are measured, come or go.
 */
export class ScrollPosition {
  readonly heights: RowHeights = new RowHeights();
  viewport: Viewport = guessedViewport;

  private anchor = 0;
  private pastAnchor = 0;

  /** The `scrollTop` that shows this position. */
  get top(): number {
    return this.heights.offsetOf(this.anchor) + this.pastAnchor;
  }

  /** The first and the last row in view. */
  rowsInView(top: number = this.top): [first: number, last: number] {
    const { heights, viewport } = this;
    const start = Math.min(top - viewport.origin, heights.offsetOf(heights.count) - viewport.height);
    return [heights.indexAt(start), heights.indexAt(Math.max(0, start) + viewport.height)];
  }

  moveTo(top: number): void {
    this.anchor = top > 0 ? this.anchorFor(top) : 0;
    this.pastAnchor = top - this.heights.offsetOf(this.anchor);
  }

  /** Moves as little as it takes to show the row. One that is taller than the view shows its top. */
  reveal(index: number): void {
    const { heights, top } = this;
    const { origin, height, insetTop, insetBottom } = this.viewport;
    const showsTop = Math.floor(origin + heights.offsetOf(index) - insetTop);
    const showsBottom = Math.ceil(origin + heights.offsetOf(index + 1) + insetBottom - height);
    const wanted = Math.max(0, Math.min(showsTop, Math.max(showsBottom, top)));
    if (wanted === top) return;
    this.anchor = index;
    this.pastAnchor = wanted - heights.offsetOf(index);
  }

  /** Takes another number of rows. The first row in view that is left stays still, unless the list is at its top. */
  setCount(count: number, newIndexOf: (oldIndex: number) => number): void {
    const { heights, top } = this;
    const [first, last] = this.rowsInView();
    let held = { index: first, past: top - heights.offsetOf(first) };
    for (let row = first; top > 0 && row <= last && row < heights.count; row++) {
      const index = newIndexOf(row);
      if (index < 0) continue;
      held = { index, past: top - heights.offsetOf(row) };
      break;
    }
    heights.reset(count);
    this.anchor = Math.min(held.index, count);
    this.pastAnchor = held.past;
  }

  /** A row that the user has seen, if there is one in view. Else a jump to the end stays at the end. */
  private anchorFor(top: number): number {
    const { heights } = this;
    const [first, last] = this.rowsInView(top);
    for (let index = first; index <= last; index++) if (heights.isMeasured(index)) return index;
    return last === heights.count - 1 ? heights.count : first;
  }
}
