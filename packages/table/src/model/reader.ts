import { getterFor } from '@aurelia-a11y/collection/internal';
import { asList, type TableOptions } from '../options.ts';
import type { TableState } from '../state.ts';
import type { Arrange } from './rows.ts';
import { asSort, RowSorter, type TableSort } from './sort.ts';

/**
 * Reads the app's bindables into the table's state. Those that bind both ways are parsed here and not by a setter,
 * whose result Aurelia would write over the app's own value.
 */
export class Reader {
  private readonly options: TableOptions;
  private readonly state: TableState;
  private readonly sorter = new RowSorter();
  /** The last bad value of each bindable, which has had its warning. */
  private readonly refused = new Map<string, unknown>();

  constructor(options: TableOptions, state: TableState) {
    this.options = options;
    this.state = state;
  }

  readSelection(): void {
    const { options } = this;
    const { selection, rows } = this.state;
    const isDisabled = getterFor(options.disabledOf);
    const keys = this.parse('selected', asList()) ?? [];
    selection.rows = rows;
    selection.isMultiple = options.selection === 'multiple';
    selection.isDisabled = index => !!isDisabled(rows.items[index]);
    selection.set(options.selection === 'single' ? keys.slice(0, 1) : keys);
  }

  readSort(): void {
    this.state.sort = this.parse('sort', asSort());
  }

  readRows(): void {
    const { options, state } = this;
    const arrange = state.sort && !options.manualSort ? this.arrangerFor(state.sort) : undefined;
    state.rows.read(options, this.parse('expanded', asList()) ?? [], arrange);
  }

  readExpanded(): void {
    const { tree } = this.state.rows;
    const keys = this.parse('expanded', asList()) ?? [];
    const current = tree?.expandedKeys ?? [];
    const isSame = keys.length === current.length && keys.every((key, index) => key === current[index]);
    if (!isSame) tree?.setExpanded(keys);
  }

  private arrangerFor({ field, direction }: TableSort): Arrange {
    const { layout, locale } = this.state;
    const columns = layout.placements.map(({ column }) => column.options);
    const compare = columns.find(column => column.field === field && column.compare)?.compare;
    const ordering = { valueOf: getterFor(field), compare, isDescending: direction === 'descending', locale };
    return items => {
      const rows = items.filter(item => item != null);
      const sorted = this.sorter.sort(rows, ordering);
      // One null is handed on, so that it is still warned of.
      return rows.length < items.length ? [...sorted, null] : sorted;
    };
  }

  private parse<Value>(
    name: 'selected' | 'expanded' | 'sort',
    parser: (input: unknown, name: string) => Value | undefined,
  ): Value | undefined {
    const input = this.options[name];
    if (this.refused.get(name) === input) return undefined;
    const value = parser(input, `${name} of a11y-table`);
    if (value === undefined) this.refused.set(name, input);
    return value;
  }
}
