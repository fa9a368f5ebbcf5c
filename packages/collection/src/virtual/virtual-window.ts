import { afterRender, type Dispose, disposeAll, hasPage, listen, observeSize } from '@aurelia-a11y/core/internal';
import { ScrollPosition } from './scroll-position.ts';
import { type Gap, Spacers } from './spacers.ts';
import { measureRow, measureViewport } from './viewport.ts';

/** What a widget does for its window. */
export interface RowView {
  /** Sets the rows that the template repeats. The indexes ascend. */
  render(indexes: readonly number[]): void;
  /** The elements of those rows, in the same order, once Aurelia has rendered them. */
  elements(): ArrayLike<HTMLElement | null | undefined>;
  /** Rows that stay rendered out of view, such as the focused one. -1 is passed over. */
  kept?(): number[];
  /** A sticky header inside the scroller, which no revealed row lies under. */
  header?(): HTMLElement | null | undefined;
}

interface Attachment {
  scroller: HTMLElement;
  body: HTMLElement;
  spacers: Spacers;
  stop: Dispose;
}

/** Rows rendered beyond each edge of the view. */
const overscan = 4;
/** Measuring rows can show that others belong in the view, and those are measured in turn. */
const mostPasses = 5;

/**
 * Renders the rows in view, in DOM order, with empty space for the rest. Rows may have any heights, but no margins.
 * Each method's promise resolves once the rows are on the page and in place.
 */
export class VirtualWindow {
  /** Renders every row, and still reveals rows and holds the user's place. It is for short lists. */
  rendersAll = false;

  private readonly view: RowView;
  private readonly position = new ScrollPosition();
  private attachment?: Attachment;
  private rendered: number[] = [];
  /** The row that is kept in view until the user scrolls, or -1. */
  private revealed = -1;
  /** The scroller's `scrollTop` as we left it. Any other is the user's doing. */
  private knownTop = 0;
  private turn = 0;

  constructor(view: RowView) {
    this.view = view;
  }

  /** How many rows a Page key passes. */
  get pageSize(): number {
    const [first, last] = this.position.rowsInView(this.position.top + this.position.viewport.insetTop);
    return Math.max(1, last - first - 1);
  }

  /** The scroller needs a limit on its height. The body holds the rows, and may be a `<tbody>` or the scroller. */
  attach(scroller: HTMLElement, body: HTMLElement): void {
    if (!hasPage()) return;
    let frame = 0;
    const onResize = (): void => {
      // Laying out from within the observer would set it off again, which the browser reports as an error.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => {
        void this.update();
      });
    };
    scroller.style.overflow = 'auto';
    scroller.style.overflowAnchor = 'none';
    const stop = disposeAll(
      listen(scroller, 'scroll', () => this.onScroll()),
      observeSize(scroller, onResize),
      observeSize(body, onResize),
      () => {
        if (frame) cancelAnimationFrame(frame);
      },
    );
    this.attachment = { scroller, body, spacers: new Spacers(body), stop };
    // A scroller that was off the page is back at its top.
    this.knownTop = 0;
  }

  detach(): void {
    this.attachment?.stop();
    this.attachment?.spacers.place([]);
    this.attachment = undefined;
  }

  /** Starts on other rows, at the top or at the one to reveal. */
  restart(count: number, revealed = -1): Promise<void> {
    this.noticeScroll();
    this.position.heights.reset(count);
    this.position.moveTo(0);
    this.revealed = revealed;
    return this.render();
  }

  /**
   * The rows have changed, and what the user sees stays still. `newIndexOf` gives -1 for a row that has gone.
   * Without it the list stays at the same indexes, as suits a sort.
   */
  setCount(count: number, newIndexOf: (oldIndex: number) => number = index => index): Promise<void> {
    this.noticeScroll();
    this.position.setCount(count, newIndexOf);
    if (this.revealed >= 0) this.revealed = newIndexOf(this.revealed);
    return this.render();
  }

  /** Scrolls the row into view, and never the page. It stays in view until the user scrolls. -1 lets it go. */
  reveal(index: number): Promise<void> {
    this.noticeScroll();
    this.revealed = index;
    return this.render();
  }

  /** Renders again, as when the kept rows or the state of any row has changed. */
  update(): Promise<void> {
    this.noticeScroll();
    return this.render();
  }

  private onScroll(): void {
    this.noticeScroll();
    if (!this.isUpToDate()) void this.render();
  }

  /** The `scroll` event comes a frame late, so whatever acts on the position asks first. */
  private noticeScroll(): void {
    const scroller = this.attachment?.scroller;
    if (!scroller || !this.rendered.length || scroller.scrollTop === this.knownTop || !scroller.clientHeight) return;
    this.knownTop = scroller.scrollTop;
    this.position.moveTo(this.knownTop);
    this.revealed = -1;
  }

  private async render(): Promise<void> {
    this.turn++;
    const { turn } = this;
    for (let pass = 0; pass < mostPasses; pass++) {
      this.followRevealed();
      this.rendered = this.wantedRows();
      this.view.render(this.rendered);
      await afterRender();
      if (turn !== this.turn || !this.attachment) return;
      this.layOut(this.attachment);
      if (this.isUpToDate()) return;
    }
  }

  private followRevealed(): void {
    if (this.revealed >= 0 && this.revealed < this.position.heights.count) this.position.reveal(this.revealed);
  }

  private wantedRows(): number[] {
    const { count } = this.position.heights;
    const [first, last] = this.rendersAll ? [0, count] : this.position.rowsInView();
    const wanted = new Set(this.view.kept?.());
    for (let index = first - overscan; index <= last + overscan; index++) wanted.add(index);
    return [...wanted].filter(index => index >= 0 && index < count).sort((a, b) => a - b);
  }

  private isUpToDate(): boolean {
    const wanted = this.wantedRows();
    return wanted.length === this.rendered.length && wanted.every((index, place) => index === this.rendered[place]);
  }

  private layOut({ scroller, body, spacers }: Attachment): void {
    const { position } = this;
    const rows = this.renderedElements();
    // Before measuring too: a list that is too short for an instant loses its scroll position.
    spacers.place(this.gapsAround(rows));
    if (!rows.size || !scroller.clientHeight) return;

    position.heights.record(new Map([...rows].map(([index, row]) => [index, measureRow(row)])));
    spacers.place(this.gapsAround(rows));
    position.viewport = measureViewport(scroller, body, this.view.header?.());
    this.followRevealed();
    // Needless writing would stop a smooth scroll.
    if (Math.abs(position.top - scroller.scrollTop) >= 1) scroller.scrollTop = Math.round(position.top);
    this.knownTop = scroller.scrollTop;
    position.moveTo(this.knownTop);
  }

  private renderedElements(): Map<number, HTMLElement> {
    const elements = this.view.elements();
    const rows = new Map<number, HTMLElement>();
    this.rendered.forEach((index, place) => {
      const element = elements[place];
      if (element) rows.set(index, element);
    });
    return rows;
  }

  private gapsAround(rows: Map<number, HTMLElement>): Gap[] {
    const { heights } = this.position;
    const gaps: Gap[] = [];
    let next = 0;
    for (const [index, before] of [...rows, [heights.count, undefined] as const]) {
      if (index > next) gaps.push({ height: heights.offsetOf(index) - heights.offsetOf(next), before });
      next = index + 1;
    }
    return gaps;
  }
}
