import { TableConfiguration } from '@aurelia-a11y/table';
import { abuse } from '@tools/abuse';
import { expect } from 'vitest';

const leaf = id => ({ id, name: `Row ${id}`, size: id % 7, locked: false });
const row = id => ({ ...leaf(id), children: id % 2 ? [leaf(-id)] : [] });
const flip = (target, key) => target && (target[key] = !target[key]);

for (const kind of ['virtual', 'grid virtual', 'children-of="children"']) {
  const isGrid = kind !== 'virtual';
  abuse(`a table with ${kind}`, {
    register: [TableConfiguration],
    template: `
      <a11y-table if.bind="onPage" label="Rows" ${kind} style="height: 220px" rows.bind="rows" disabled-of="locked"
          selection="multiple" selected.bind="selected" sort.bind="sort"
          a11y-edit.trigger="$event.detail.row.id % 3 || $event.preventDefault()">
        <a11y-column field="id" row-header sortable pinned width="90"></a11y-column>
        <a11y-column repeat.for="field of fields" field.bind="field" sortable resizable editable.bind="${isGrid}"></a11y-column>
        <a11y-column header="Do"><button disabled.bind="$row.locked" click.trigger="remove($row)">Delete</button></a11y-column>
      </a11y-table>`,
    state: () => ({
      onPage: true,
      count: 40,
      rows: Array.from({ length: 40 }, (_, index) => row(index + 1)),
      fields: ['name', 'size'],
      selected: [] as number[],
      sort: null as unknown,
      remove(gone) {
        this.rows = this.rows.filter(other => other !== gone);
      },
    }),
    keys: ['Tab', 'Shift+Tab', 'ArrowDown', 'Shift+ArrowDown', 'ArrowRight', 'ArrowLeft', 'End', 'Enter', ' ', '7'],
    clicks: 'button, input, td[role], .a11y-column-resizer',
    runs: 4,
    changes: {
      add: ({ state }, pick) => state.rows.splice(pick(state.rows) + 1, 0, row(++state.count)),
      remove: ({ state }, pick) => state.rows.splice(pick(state.rows.slice(0, 6)), 2),
      refresh: ({ state }) => (state.rows = state.rows.map(({ id }) => row(id))),
      page: ({ state }, pick) =>
        (state.rows = Array.from({ length: pick({ length: 3 }) * 9 }, () => row(++state.count))),
      sort: ({ state }) => (state.sort = state.sort ? null : { field: 'size', direction: 'descending' }),
      lock: ({ state }, pick) => flip(state.rows[pick(state.rows.slice(0, 6))], 'locked'),
      columns: ({ state }, pick) => (state.fields = ['size', 'name'].slice(pick({ length: 3 }))),
      scroll: ({ host }, pick) => host.querySelector('a11y-table')?.scrollTo(0, pick({ length: 900 })),
      navigate: ({ state }, pick) => (state.onPage = !state.onPage || pick({ length: 2 }) === 0),
    },
    check({ state, host }) {
      if (!state.onPage) return;
      const table = host.querySelector('table')!;
      const rows = [...table.querySelectorAll('tbody > [aria-rowindex]')];
      const indexes = rows.map(shown => Number(shown.getAttribute('aria-rowindex')));
      expect(indexes, 'row indexes').toEqual([...new Set(indexes)].sort((a, b) => a - b));
      for (const shown of rows) {
        const id = Number(shown.querySelector('th')!.textContent);
        expect(shown.children, 'cells').toHaveLength(state.fields.length + 3);
        expect(shown.querySelector('input')!.checked, `row ${id} is checked`).toBe(state.selected.includes(id));
      }
      if (kind.includes('virtual')) expect(table.getAttribute('aria-rowcount')).toBe(`${state.rows.length + 1}`);
      if (!isGrid) return;
      const stops = [...table.querySelectorAll<HTMLElement>('*')].filter(
        element => element.tabIndex >= 0 && !element.matches(':disabled'),
      );
      const isEditing = table.contains(document.activeElement) && document.activeElement!.closest('[data-editing]');
      const cells = new Set(stops.map(stop => stop.closest('td, th')));
      if (document.activeElement!.matches('.a11y-column-resizer') || isEditing) expect(cells.size).toBeLessThan(2);
      else expect(stops, 'Tab stops').toHaveLength(1);
    },
  });
}
