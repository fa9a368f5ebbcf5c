import type { TableState } from '../state.ts';
import { arrange } from './dom.ts';
import { Row } from './row.ts';

/** The rendered rows, by key. A row that stays costs nothing, unless it is asked to paint again. */
export class Body {
  /** In order. */
  rendered: Row[] = [];

  private readonly section: HTMLElement;
  private readonly state: TableState;
  private byKey = new Map<unknown, Row>();
  private isStale = false;

  constructor(section: HTMLElement, state: TableState) {
    this.section = section;
    this.state = state;
  }

  rowAt(index: number): Row | undefined {
    const { keys } = this.state.rows;
    return index >= 0 && index < keys.length ? this.byKey.get(keys[index]) : undefined;
  }

  /** The next render paints every row. */
  markStale(): void {
    this.isStale = true;
  }

  /** Gives the rows that have new cells, or nothing if all stayed as it was. */
  render(indexes: readonly number[]): Row[] | undefined {
    const { rendered, isStale } = this;
    const isSame = indexes.length === rendered.length && indexes.every((index, at) => rendered[at]!.index === index);
    if (isSame && !isStale) return undefined;

    const left = this.byKey;
    this.byKey = new Map();
    this.isStale = false;
    const toPaint: Row[] = [];
    this.rendered = indexes.map(index => {
      const key = this.state.rows.keys[index];
      const row = left.get(key) ?? new Row(this.state);
      if (isStale || row.index !== index) toPaint.push(row);
      row.index = index;
      left.delete(key);
      this.byKey.set(key, row);
      return row;
    });
    for (const row of left.values()) remove(row);

    // Before painting, since what an app puts in a cell expects to be on the page when it is attached.
    const elements = this.rendered.map(row => row.element);
    arrange(this.section, elements);
    const withNewCells: Row[] = [];
    for (const row of toPaint) if (row.paint()) withNewCells.push(row);
    return withNewCells;
  }

  dispose(): void {
    for (const row of this.rendered) remove(row);
    this.rendered = [];
    this.byKey.clear();
  }
}

function remove(row: Row): void {
  row.cells.dispose();
  row.element.remove();
}
