import { setAttribute } from '@aurelia-a11y/core/internal';
import type { TableColumn } from '../columns/table-column.ts';
import type { Cell, TableState } from '../state.ts';
import { flag } from './dom.ts';
import type { Head } from './head.ts';

/** What the user may resize a column to, in pixels. */
export const narrowest = 48;
export const widest = 2000;
/** The least room for a column with no width, in rem. */
const leastShare = 8;
/** Pinned columns that would cover more of the view than this scroll with the rest. */
const mostPinned = 0.75;

/** The widths of the columns, and the places of the pinned ones. */
export class Widths {
  private readonly table: HTMLElement;
  private readonly head: Head;
  private readonly state: TableState;

  constructor(table: HTMLElement, head: Head, state: TableState) {
    this.table = table;
    this.head = head;
    this.state = state;
  }

  /** The headers, in order. */
  get headers(): Cell[] {
    return this.state.layout.placements.map(({ column }) => this.head.cells.byColumn.get(column)!);
  }

  /** With no layout, as on a server, a column that has no width counts as one of the least share. */
  widthOf({ element, placement }: Cell): number {
    return Math.round(givenWidth(placement.column) ?? (element.offsetWidth || leastShare * 16));
  }

  /** Virtual rows need fixed columns, which would else change with the rows in view. */
  apply(isVirtual: boolean): void {
    const { headers, table } = this;
    const isFixed = isVirtual || headers.some(needsFixedLayout);
    let total = 0;
    let sharing = 0;
    for (const { element, placement } of headers) {
      const width = givenWidth(placement.column);
      element.style.width = width ? `${width}px` : '';
      if (width) total += width;
      else sharing++;
    }
    setAttribute(table, 'data-fixed', flag(isFixed));
    table.style.width = isFixed && !sharing ? `${total}px` : '';
    table.style.minWidth = isFixed && sharing ? `calc(${total}px + ${sharing * leastShare}rem)` : '';
    this.measure();
  }

  /** Places the pinned columns, and tells the browser to keep what it scrolls to clear of them and of the header. */
  measure(): void {
    const { headers } = this;
    const { host } = this.state;
    for (const header of headers) this.describeResizer(header);
    const start = headers.filter(header => header.placement.pin === 'start');
    const end = headers.filter(header => header.placement.pin === 'end').reverse();
    const total = [...start, ...end].reduce((sum, header) => sum + header.element.offsetWidth, 0);
    const isPinning = total <= (host.clientWidth || Infinity) * mostPinned;
    const headerHeight = this.head.element.offsetHeight;
    const padding = `${this.pin(start, isPinning)}px ${this.pin(end, isPinning)}px`;
    host.style.setProperty('scroll-padding-inline', padding);
    host.style.setProperty('scroll-padding-top', `${headerHeight}px`);
  }

  /** Gives the width that the columns cover. They come in order from the edge. */
  private pin(headers: Cell[], isPinning: boolean): number {
    let offset = 0;
    for (const { element, placement } of headers) {
      this.table.style.setProperty(`--_pin-${placement.index}`, isPinning ? `${offset}px` : 'auto');
      if (isPinning) offset += element.offsetWidth;
    }
    return offset;
  }

  private describeResizer(header: Cell): void {
    const { resizer } = header;
    if (!resizer) return;
    const width = this.widthOf(header);
    setAttribute(resizer, 'aria-valuemin', Math.min(narrowest, width));
    setAttribute(resizer, 'aria-valuemax', Math.max(widest, width));
    setAttribute(resizer, 'aria-valuenow', width);
    setAttribute(resizer, 'aria-valuetext', this.state.text.tableWidth({ width }));
  }
}

function givenWidth({ options, heldWidth }: TableColumn): number | undefined {
  return options.width ?? heldWidth;
}

function needsFixedLayout({ placement: { column, input, pin, isEditable } }: Cell): boolean {
  return !input && (!!pin || isEditable || column.options.resizable || column.options.width !== undefined);
}
