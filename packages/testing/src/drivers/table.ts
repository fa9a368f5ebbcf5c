import { findByRole, matchesName, type Name, nameOf, pickByName, textOf } from '../find.ts';
import { click, fill, press } from '../input.ts';
import { waitFor } from '../wait.ts';

/** A row is named by its row header, else by its first cell. In a virtual table, only rendered rows are found. */
export interface TableDriver {
  readonly element: HTMLElement;
  readonly columns: string[];
  /** The text of each cell, row by row, without the column that selects. */
  readonly rows: string[][];
  /** The names of the selected rows. */
  readonly selected: string[];
  cell(row: Name, column: Name): Promise<HTMLElement>;
  /** Presses the column's header. */
  sortBy(column: Name): Promise<void>;
  /** Presses the row's checkbox or radio. */
  toggle(row: Name): Promise<void>;
  toggleAll(): Promise<void>;
  expand(row: Name): Promise<void>;
  collapse(row: Name): Promise<void>;
  /** Types in the cell's editor, and presses Enter. */
  edit(row: Name, column: Name, text: string): Promise<void>;
}

const check = '.a11y-table-check';

/** Finds a table, a grid or a treegrid by its name. */
export async function findTable(name?: Name, root?: ParentNode): Promise<TableDriver> {
  const element = await findByRole(['table', 'grid', 'treegrid'], name, root);
  const [head, body] = element.children;
  const headers = (): HTMLElement[] => dataCells(head!.firstElementChild!);
  const rows = (): Element[] => [...body!.children].filter(row => row.hasAttribute('aria-rowindex'));

  function findRow(rowName: Name): Promise<Element> {
    return waitFor(() => {
      const row = rows().find(candidate => matchesName(nameOfRow(candidate), rowName));
      if (!row) throw new Error(`There is no row ${String(rowName)}. There are: ${rows().map(nameOfRow).join(', ')}.`);
      return row;
    });
  }

  async function cell(row: Name, column: Name): Promise<HTMLElement> {
    const cells = dataCells(await findRow(row));
    return cells[headers().indexOf(pickByName(headers(), 'column', column))]!;
  }

  async function setExpanded(rowName: Name, isExpanded: boolean): Promise<void> {
    const row = await findRow(rowName);
    if (row.getAttribute('aria-expanded') === String(!isExpanded)) await click(partOf(row, '.a11y-table-expander'));
  }

  return {
    element,
    get columns() {
      return headers().map(nameOf);
    },
    get rows() {
      return rows().map(row => dataCells(row).map(textOf));
    },
    get selected() {
      return rows()
        .filter(row => row.querySelector<HTMLInputElement>(check)?.checked)
        .map(nameOfRow);
    },
    cell,
    sortBy: column => click(partOf(pickByName(headers(), 'column', column), '.a11y-table-sort')),
    toggle: async row => click(partOf(await findRow(row), check)),
    toggleAll: () => click(partOf(head!, check)),
    expand: row => setExpanded(row, true),
    collapse: row => setExpanded(row, false),
    async edit(row, column, text) {
      const target = await cell(row, column);
      target.focus();
      await press('F2');
      await fill(partOf(target, 'input,textarea'), text);
      await press('Enter');
    },
  };
}

function dataCells(row: Element): HTMLElement[] {
  const cells = [...row.children] as HTMLElement[];
  return cells[0]?.querySelector(`${check},.a11y-table-unseen`) ? cells.slice(1) : cells;
}

function nameOfRow(row: Element): string {
  const cells = dataCells(row);
  return textOf(cells.find(cell => cell.localName === 'th') ?? cells[0]);
}

function partOf(parent: Element, selector: string): HTMLElement {
  const part = parent.querySelector<HTMLElement>(selector);
  if (!part) throw new Error(`"${textOf(parent)}" has no ${selector}. Check the table's and the column's attributes.`);
  return part;
}
