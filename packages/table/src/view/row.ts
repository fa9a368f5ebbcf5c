import { spell, type TreeNode } from '@aurelia-a11y/collection/internal';
import { ensureId, setAttribute } from '@aurelia-a11y/core/internal';
import type { Placement } from '../columns/layout.ts';
import { TemplateView } from '../columns/template.ts';
import { type Cell, type TableState } from '../state.ts';
import { CellList } from './cell-list.ts';
import { append, appendButton, appendInput, flag, setText } from './dom.ts';

/** A rendered row of the body. It stays with its key, whatever object carries that. */
export class Row {
  readonly element: HTMLTableRowElement;
  readonly cells: CellList;
  index = -1;

  private readonly state: TableState;

  constructor(state: TableState) {
    this.state = state;
    this.element = state.host.ownerDocument.createElement('tr');
    this.element.className = 'a11y-table-row';
    this.cells = new CellList(this.element, state, (placement, shape) => this.build(placement, shape));
  }

  /** Says whether its cells have changed. */
  paint(): boolean {
    const { element, index } = this;
    const { rows } = this.state;
    const hasNewCells = this.cells.followLayout();
    if (hasNewCells) this.describeCells();
    const node = rows.nodeAt(index);
    setAttribute(element, 'aria-rowindex', index + 2);
    if (node || hasNewCells) this.paintNode(node);
    for (const cell of this.cells.byColumn.values()) this.paintCell(cell, rows.items[index], node);
    this.paintSelection();
    return hasNewCells;
  }

  paintSelection(): void {
    const { element, index } = this;
    const { layout, rows, selection } = this.state;
    const first = layout.placements[0];
    const input = first && this.cells.byColumn.get(first.column)?.input;
    const isSelected = !!input && selection.has(rows.keys[index]);
    const isDisabled = selection.isDisabled(index);
    setAttribute(element, 'data-selected', flag(isSelected));
    setAttribute(element, 'data-disabled', flag(isDisabled));
    setAttribute(element, 'aria-selected', input && layout.role ? isSelected : null);
    if (!input) return;
    input.checked = isSelected;
    // A server sends attributes alone.
    setAttribute(input, 'checked', flag(isSelected));
    setAttribute(input, 'disabled', flag(isDisabled));
  }

  private build(placement: Placement, shape: string): Cell {
    const { column, input, isTree, isEditable } = placement;
    const { layout, owner, rows, id } = this.state;
    const { rowHeader } = column.options;
    const element = append(this.element, rowHeader ? 'th' : 'td', 'a11y-table-cell');
    if (rowHeader) element.setAttribute('scope', 'row');
    if (layout.role) element.setAttribute('role', rowHeader ? 'rowheader' : 'gridcell');

    const holder = isTree ? append(element, 'div', 'a11y-table-branch') : element;
    const button = isTree ? appendButton(holder, 'a11y-table-expander') : undefined;
    const content = isTree || isEditable ? append(holder, 'div', 'a11y-table-content') : element;
    const cell: Cell = { element, content, row: this, shape, placement, button };
    if (button) {
      button.tabIndex = -1;
      // Else the button's name would be part of the row's.
      element.setAttribute('aria-labelledby', ensureId(content));
    }
    if (input) cell.input = appendInput(element, input);
    // Tab passes over the unchecked radios of a group, and in a grid any of them may be the Tab stop.
    if (cell.input && input === 'radio' && !layout.role) cell.input.name = id;
    if (column.cellTemplate) {
      cell.view = new TemplateView(column.cellTemplate, content, owner, { $row: rows.items[this.index] });
    }
    return cell;
  }

  private describeCells(): void {
    const { layout, id } = this.state;
    const { byColumn } = this.cells;
    for (const { element, input, placement } of byColumn.values()) {
      setAttribute(element, 'aria-readonly', layout.hasEditable && !input ? !placement.isEditable : null);
      input?.setAttribute('aria-labelledby', `${id} ${ensureId(byColumn.get(layout.namer!)!.content)}`);
    }
  }

  private paintNode(node: TreeNode | undefined): void {
    const { element } = this;
    setAttribute(element, 'aria-level', node?.level);
    setAttribute(element, 'aria-posinset', node?.position);
    setAttribute(element, 'aria-setsize', node?.siblings.length);
    setAttribute(element, 'aria-expanded', node?.isBranch ? node.isExpanded : null);
    setAttribute(element, 'aria-busy', node?.loadState === 'loading' || null);
    setAttribute(element, 'data-state', node?.loadState);
  }

  private paintCell({ view, input, content, button, placement }: Cell, item: unknown, node?: TreeNode): void {
    const { text, locale } = this.state;
    if (view) view.setRow(item);
    else if (!input) setText(content, textOfValue(placement.valueOf(item), locale));
    if (!button || !node) return;
    button.style.visibility = node.isBranch ? '' : 'hidden';
    button.style.setProperty('--_depth', `${node.level - 1}`);
    setAttribute(button, 'aria-label', node.isExpanded ? text.tableCollapse : text.tableExpand);
  }
}

function textOfValue(value: unknown, locale: string): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '' : value.toLocaleDateString(locale);
  return Number.isNaN(value) ? '' : spell(value);
}
