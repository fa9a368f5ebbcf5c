import { ensureId, setAttribute, spokenText } from '@aurelia-a11y/core/internal';
import type { Placement } from '../columns/layout.ts';
import type { TableColumn } from '../columns/table-column.ts';
import { TemplateView } from '../columns/template.ts';
import { type Cell, headerRow, type TableState } from '../state.ts';
import { CellList } from './cell-list.ts';
import { append, appendButton, appendInput, setText } from './dom.ts';

/** The header row. */
export class Head {
  readonly element: HTMLTableRowElement;
  readonly cells: CellList;
  readonly index: number = headerRow;

  private readonly state: TableState;

  constructor(section: HTMLElement, state: TableState) {
    this.state = state;
    this.element = append(section, 'tr');
    this.element.setAttribute('aria-rowindex', '1');
    this.cells = new CellList(this.element, state, (placement, shape) => this.build(placement, shape));
  }

  nameOf(column: TableColumn): string {
    const cell = this.cells.byColumn.get(column);
    return cell ? spokenText(cell.content).trim() : '';
  }

  paint(): void {
    const { sort, text, layout } = this.state;
    this.cells.followLayout();
    const showingField = layout.placements.filter(({ column }) => column.options.field === sort?.field);
    const sorted = showingField.find(placement => placement.isSortable) ?? showingField[0];
    for (const { element, content, view, input, resizer, placement } of this.cells.byColumn.values()) {
      const { column } = placement;
      const { header, field } = column.options;
      if (!view) setText(content, placement.input ? text.tableSelection : header || field);
      setAttribute(element, 'aria-sort', placement === sorted ? sort?.direction : null);
      if (input) setAttribute(input, 'aria-label', text.tableSelectAll);
      if (resizer) setAttribute(resizer, 'aria-label', text.tableResize({ column: this.nameOf(column) }));
    }
  }

  paintSelection(): void {
    const { layout, selection } = this.state;
    const first = layout.placements[0];
    const input = first && this.cells.byColumn.get(first.column)?.input;
    if (!input) return;
    const coverage = selection.coverage();
    input.checked = coverage === 'all';
    input.indeterminate = coverage === 'some';
  }

  dispose(): void {
    this.cells.dispose();
    this.element.remove();
  }

  private build(placement: Placement, shape: string): Cell {
    const { column, input, isSortable } = placement;
    const element = append(this.element, 'th', 'a11y-table-header');
    element.setAttribute('scope', 'col');
    const button = isSortable ? appendButton(element, 'a11y-table-sort') : undefined;
    const content = append(button ?? element, 'span', input ? 'a11y-table-unseen' : 'a11y-table-heading');
    const cell: Cell = { element, content, row: this, shape, placement, button };
    // Safari tabs to a button only with a tabindex.
    if (button) button.tabIndex = 0;
    if (input === 'checkbox') cell.input = appendInput(element, input);
    if (column.options.resizable) cell.resizer = this.buildResizer(element);
    // Else the name of the control would be read as part of the header, with every cell below it.
    if (cell.input ?? cell.resizer) element.setAttribute('aria-labelledby', ensureId(content));
    if (column.headerTemplate) cell.view = new TemplateView(column.headerTemplate, content, this.state.owner, {});
    return cell;
  }

  private buildResizer(header: HTMLElement): HTMLElement {
    const isGrid = !!this.state.layout.role;
    const resizer = append(header, 'span', 'a11y-column-resizer');
    resizer.setAttribute('role', 'separator');
    resizer.setAttribute('aria-orientation', 'vertical');
    resizer.tabIndex = isGrid ? -1 : 0;
    if (isGrid) header.setAttribute('aria-keyshortcuts', 'Shift+ArrowLeft Shift+ArrowRight');
    return resizer;
  }
}
