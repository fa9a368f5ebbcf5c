import { setAttribute } from '@aurelia-a11y/core/internal';
import { Layout, type Point } from './layout.ts';
import { indexAfterChange } from './order.ts';
import type { Handle, Row, Rows } from './rows.ts';
import { Shifts } from './shifts.ts';

/** One item on its way to another place. It changes only what is seen. Its indexes count the shown rows. */
export class Move {
  readonly handle: Handle;
  /** The rows' parent. */
  parent!: HTMLElement;
  rows: Row[] = [];
  from = 0;
  to = 0;
  layout!: Layout;

  private readonly shifts = new Shifts();
  /** Where a pointer holds the row, from the row's corner. */
  private grip?: Point;

  constructor(handle: Handle) {
    this.handle = handle;
  }

  get row(): HTMLElement {
    return this.rows[this.from]!.element;
  }

  get isDragged(): boolean {
    return !!this.grip;
  }

  /** Takes in the rows as they are now. False if its own is no longer shown. */
  measure({ parent, rows: allRows }: Rows): boolean {
    const rows = allRows.filter(isDisplayed);
    const from = rows.findIndex(row => row.handle === this.handle);
    if (from < 0) return false;
    const othersIn = (list: Row[]): HTMLElement[] =>
      list.flatMap(row => (row.handle === this.handle ? [] : row.element));
    const to = this.to === this.from ? from : indexAfterChange(othersIn(this.rows), this.to, othersIn(rows));

    this.clear();
    Object.assign(this, { parent, rows, from, to });
    this.mark();
    const origin = this.origin();
    const boxes = rows.map(({ element }) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return { x: left - origin.x, y: top - origin.y, width, height };
    });
    this.layout = new Layout(boxes);
    this.draw(false);
    return true;
  }

  /** Stops at the list's ends. */
  aimAt(index: number): void {
    this.to = Math.max(0, Math.min(index, this.rows.length - 1));
    this.draw(true);
  }

  /** The index at which a row stands for now. */
  placeOf(index: number): number {
    const { from, to } = this;
    if (index === from) return to;
    const amongOthers = index > from ? index - 1 : index;
    return amongOthers < to ? amongOthers : amongOthers + 1;
  }

  /** From now on the row follows a pointer, which took it at this point of the viewport. */
  grab(pointer: Point): void {
    this.grip = minus(minus(pointer, this.origin()), this.layout.boxes[this.from]!);
    this.mark();
  }

  dragTo(pointer: Point): void {
    const { layout, from } = this;
    const point = minus(pointer, this.origin());
    const index = layout.indexAt(point, from, this.to);
    if (index !== this.to) this.aimAt(index);
    const shift = minus(minus(point, this.grip!), layout.boxes[from]!);
    this.shifts.set(this.row, layout.confine(shift, from), false);
  }

  /** Where the rows' coordinates start in the viewport. It moves with all scrolling. */
  origin(): Point {
    const { parent } = this;
    const { left, top } = parent.getBoundingClientRect();
    return { x: left - parent.scrollLeft, y: top - parent.scrollTop };
  }

  clear(): void {
    if (!this.rows.length) return;
    this.shifts.clear();
    this.handle.isLifted = false;
    setAttribute(this.parent, 'data-reordering', null);
    setAttribute(this.row, 'data-lifted', null);
  }

  private mark(): void {
    this.handle.isLifted = true;
    setAttribute(this.parent, 'data-reordering', this.isDragged ? 'drag' : 'lift');
    setAttribute(this.row, 'data-lifted', '');
  }

  private draw(glides: boolean): void {
    const { from, to, layout } = this;
    for (const [index, { element }] of this.rows.entries()) {
      const isLifted = index === from;
      // The lifted row does not glide, so that it can be scrolled into sight at once.
      if (!isLifted || !this.isDragged) this.shifts.set(element, layout.shiftOf(index, from, to), glides && !isLifted);
    }
  }
}

export function isDisplayed({ element }: Row): boolean {
  return !element.hidden && getComputedStyle(element).display !== 'none';
}

function minus(one: Point, other: Point): Point {
  return { x: one.x - other.x, y: one.y - other.y };
}
