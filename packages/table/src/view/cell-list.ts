import { setAttribute } from '@aurelia-a11y/core/internal';
import type { Layout, Placement } from '../columns/layout.ts';
import type { TableColumn } from '../columns/table-column.ts';
import type { Cell, TableState } from '../state.ts';
import { arrange } from './dom.ts';

/** The cells of one row, which follow the columns. */
export class CellList {
  readonly byColumn: Map<TableColumn, Cell> = new Map();

  private readonly row: HTMLElement;
  private readonly state: TableState;
  private readonly build: (placement: Placement, shape: string) => Cell;
  private layout?: Layout;

  constructor(row: HTMLElement, state: TableState, build: (placement: Placement, shape: string) => Cell) {
    this.row = row;
    this.state = state;
    this.build = build;
  }

  /** Says whether the columns had changed. */
  followLayout(): boolean {
    const { layout } = this.state;
    if (layout === this.layout) return false;
    const isNew = !this.layout;
    this.layout = layout;
    for (const [column, cell] of this.byColumn) {
      if (!layout.placements.some(placement => placement.column === column)) this.remove(cell);
    }
    const elements = layout.placements.map(placement => this.place(placement).element);
    if (!isNew) arrange(this.row, elements);
    return true;
  }

  dispose(): void {
    for (const cell of this.byColumn.values()) cell.view?.dispose();
    this.byColumn.clear();
  }

  private place(placement: Placement): Cell {
    const { column, pin, index } = placement;
    const shape = shapeOf(placement, this.state.layout);
    let cell = this.byColumn.get(column);
    if (cell?.shape !== shape) {
      if (cell) this.remove(cell);
      cell = this.build(placement, shape);
      this.byColumn.set(column, cell);
      this.state.cells.set(cell.element, cell);
      if (this.state.layout.role) cell.element.tabIndex = -1;
    }
    const { element } = cell;
    if (cell.placement.pin) element.style.insetInline = '';
    if (pin) element.style.setProperty(`inset-inline-${pin}`, `var(--_pin-${index})`);
    cell.placement = placement;
    setAttribute(element, 'data-pinned', pin);
    setAttribute(element, 'data-align', column.options.align);
    return cell;
  }

  private remove(cell: Cell): void {
    cell.view?.dispose();
    cell.element.remove();
    this.byColumn.delete(cell.placement.column);
  }
}

function shapeOf({ column, input, isTree, isEditable, isSortable }: Placement, { role }: Layout): string {
  const { rowHeader, resizable } = column.options;
  return `${role} ${input} ${isTree} ${isEditable} ${isSortable} ${rowHeader} ${resizable}`;
}
