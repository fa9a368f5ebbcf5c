import { TableConfiguration } from '@aurelia-a11y/table';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders names, roles and states, for virtual rows too', async () => {
  const { host } = await renderOnServer(
    `<a11y-table repeat.for="isVirtual of [false, true]" label="People" grid virtual.bind="isVirtual"
        rows.bind="[{ id: 1, name: 'Bo' }, { id: 2, name: 'Ada' }]"
        selection="multiple" selected.bind="[2]" sort.bind="{ field: 'name', direction: 'ascending' }">
      <a11y-column field="name" header="Name" row-header sortable resizable pinned>Dr \${$row.name}</a11y-column>
    </a11y-table>`,
    [TableConfiguration],
  );
  const grids = host.querySelectorAll('[role=grid]');
  expect(grids).toHaveLength(2);
  for (const grid of grids) {
    expect(grid.getAttribute('aria-label')).toBe('People');
    expect(grid.querySelector('[aria-sort=ascending]')!.textContent).toBe('Name');
    expect([...grid.querySelectorAll('[scope=row]')].map(cell => cell.textContent)).toEqual(['Dr Ada', 'Dr Bo']);
    expect(grid.querySelector('[aria-selected=true]:has([checked])')!.getAttribute('aria-rowindex')).toBe('2');
  }
});
