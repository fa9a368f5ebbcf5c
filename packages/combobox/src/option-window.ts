import { uniqueId } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import type { Entry } from './search.ts';

/** Rows rendered beyond each edge of the view. */
const overscan = 4;
/** Measuring rows can show that others belong in the view, and those are measured in turn. */
const mostPasses = 5;

/**
 * Renders the options, or of a long list those in view and the active one, with empty space for the rest.
 * Rows may have any heights. One that has not been rendered yet counts as an average one.
 */
export class OptionWindow {
  entries: Entry[] = [];
  rows: Entry[] = [];
  activeIndex = -1;
  listbox!: HTMLElement;
  body!: HTMLElement;

  private readonly isSelected: (entry: Entry) => boolean;
  private isLong = false;
  private heights = new Map<Entry, number>();
  private estimate = 0;
  /** Where each entry starts, and lastly where the list ends. */
  private offsets: number[] = [];
  /** The first and last entries in view, the one that holds still when heights are corrected, and how far the list is scrolled past it. */
  private view = { first: 0, last: 8, anchor: 0, past: 0 };
  private scrollTop = 0;
  /** Until the user scrolls, the active option is kept in view. */
  private followsActive = false;
  private turn = 0;

  constructor(isSelected: (entry: Entry) => boolean) {
    this.isSelected = isSelected;
  }

  get active(): Entry | undefined {
    return this.entries[this.activeIndex];
  }

  /** Follows scrolling, and changes of size such as larger text, while the list is open. */
  watch(): Dispose {
    let frame = 0;
    const observer = new ResizeObserver(() => {
      // Laying out from within the observer would set it off again, which the browser reports as an error.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => void this.render());
    });
    observer.observe(this.listbox);
    observer.observe(this.body);
    return disposeAll(
      listen(this.listbox, 'scroll', () => {
        if (this.listbox.scrollTop === this.scrollTop) return;
        this.followsActive = false;
        this.track();
        void this.render();
      }),
      () => {
        observer.disconnect();
        cancelAnimationFrame(frame);
        this.show([], false);
        this.heights.clear();
      },
    );
  }

  show(entries: Entry[], isLong: boolean, activeIndex = -1): void {
    this.entries = entries;
    this.isLong = isLong;
    this.view = { first: 0, last: Math.max(8, this.view.last - this.view.first), anchor: 0, past: 0 };
    this.offsets = [];
    this.activate(activeIndex);
  }

  activate(index: number): void {
    this.activeIndex = index;
    this.followsActive = true;
    void this.render();
  }

  async render(): Promise<void> {
    const turn = ++this.turn;
    for (let pass = 0; pass < mostPasses; pass++) {
      const { first, last } = this.view;
      this.chooseRows();
      await afterRender();
      if (turn !== this.turn || !this.rows.length) return;
      this.place();
      if (this.followsActive) this.revealActive();
      this.track();
      if (!this.isLong || (first === this.view.first && last === this.view.last)) return;
    }
  }

  private chooseRows(): void {
    const { entries, activeIndex, view } = this;
    const start = this.isLong ? Math.max(0, view.first - overscan) : 0;
    const end = this.isLong ? Math.min(entries.length, view.last + 1 + overscan) : entries.length;
    const indexes = Array.from({ length: end - start }, (_, step) => start + step);
    // `aria-activedescendant` needs its element, wherever the list is scrolled to.
    if (activeIndex >= end) indexes.push(activeIndex);
    else if (activeIndex >= 0 && activeIndex < start) indexes.unshift(activeIndex);

    this.rows = indexes.map(index => {
      const entry = entries[index]!;
      return Object.assign(entry, {
        id: entry.id ?? uniqueId(),
        position: index + 1,
        active: index === activeIndex,
        selected: this.isSelected(entry),
      });
    });
  }

  /** Measures the rows and spaces them out, with the anchor staying where it is. */
  private place(): void {
    const { listbox, view } = this;
    const isNew = !this.offsets.length;
    // Spacing comes first as well: a list that is too short for an instant loses its scroll position.
    this.space();
    if (this.isLong && (this.measure() || isNew)) {
      let offset = 0;
      this.offsets = [0].concat(this.entries.map(entry => (offset += this.heights.get(entry) ?? this.estimate)));
      this.space();
      const top = this.offsets[view.anchor]! + view.past;
      // Needless writing would stop a smooth scroll.
      if (Math.abs(top - listbox.scrollTop) >= 1) listbox.scrollTop = top;
    } else if (isNew) {
      this.offsets = [0];
      listbox.scrollTop = 0;
    }
  }

  private space(): void {
    const between = (from: number, to: number): string =>
      this.isLong && from < to && this.offsets.length ? `${this.offsets[to]! - this.offsets[from]!}px` : '';
    let next = this.rows[0]!.position! - 1;
    this.body.style.paddingTop = between(0, next);
    for (const { element, position } of this.rows) {
      if (element) Object.assign(element.style, { boxSizing: 'border-box', marginTop: between(next, position! - 1) });
      next = position!;
    }
    this.body.style.paddingBottom = between(next, this.entries.length);
  }

  /** Says whether any height differs from what was reckoned with. */
  private measure(): boolean {
    // Unlike offsetHeight this keeps fractions, and unlike a client rectangle it ignores an opening animation.
    const heights = this.rows.map(({ element }) => (element && parseFloat(getComputedStyle(element).height)) || 1);
    const differs = (reckoned: number | undefined, index: number): boolean =>
      Math.abs((reckoned ?? heights[index]!) - heights[index]!) > 0.1;
    // A row that has changed means a new font or width, under which the other heights are out of date too.
    const isStale = !this.heights.size || this.rows.some((row, index) => differs(this.heights.get(row), index));
    const hasChanged =
      isStale || this.rows.some((row, index) => differs(this.heights.get(row) ?? this.estimate, index));
    if (isStale) {
      this.heights.clear();
      this.estimate = heights.reduce((sum, height) => sum + height) / heights.length;
    }
    this.rows.forEach((row, index) => this.heights.set(row, heights[index]!));
    return hasChanged;
  }

  /** `scrollIntoView` would scroll the page as well. */
  private revealActive(): void {
    const { listbox } = this;
    const row = this.active?.element;
    if (!row) return;
    const margin = this.body.offsetTop;
    const [top, bottom] = [row.offsetTop - margin, row.offsetTop + row.offsetHeight + margin - listbox.clientHeight];
    const scrollTop = Math.min(top, Math.max(bottom, listbox.scrollTop));
    if (scrollTop !== listbox.scrollTop) listbox.scrollTop = scrollTop;
  }

  private track(): void {
    const { offsets, listbox } = this;
    const top = (this.scrollTop = listbox.scrollTop);
    if (!this.isLong || !offsets.length) return;
    const indexAt = (offset: number): number =>
      Math.max(
        0,
        Math.min(
          this.entries.length - 1,
          offsets.findLastIndex(start => start <= offset),
        ),
      );
    const [first, last] = [indexAt(top), indexAt(top + listbox.clientHeight)];
    const anchor =
      first +
      Math.max(
        0,
        this.entries.slice(first, last + 1).findIndex(entry => this.heights.has(entry)),
      );
    this.view = { first, last, anchor, past: top - offsets[anchor]! };
  }
}
