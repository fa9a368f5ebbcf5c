import { TableConfiguration } from '@aurelia-a11y/table';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test.each(['', 'virtual'])('a server renders names, roles and states (%s)', async kind => {
  const { host } = await renderOnServer(
    `<a11y-table label="People" grid ${kind} rows.bind="[{ id: 1, name: 'Bo' }, { id: 2, name: 'Ada' }]"
        selection="multiple" selected.bind="[2]" sort.bind="{ field: 'name', direction: 'ascending' }">
      <a11y-column field="name" header="Name" row-header sortable resizable pinned>Dr \${$row.name}</a11y-column>
    </a11y-table>`,
    [TableConfiguration],
  );
  expect(host.querySelector('[role=grid]')!.getAttribute('aria-label')).toBe('People');
  expect(host.querySelector('[aria-sort=ascending]')!.textContent).toBe('Name');
  expect([...host.querySelectorAll('[scope=row]')].map(cell => cell.textContent)).toEqual(['Dr Ada', 'Dr Bo']);
  expect(host.querySelector('[aria-selected=true]:has([checked])')!.getAttribute('aria-rowindex')).toBe('2');
});
