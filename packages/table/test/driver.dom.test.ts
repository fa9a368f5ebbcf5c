import { TableConfiguration } from '@aurelia-a11y/table';
import { findTable } from '@aurelia-a11y/testing';
import '@aurelia-a11y/testing/setup';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the driver expands, sorts, selects and edits', async () => {
  await renderInTestDom(
    `<a11y-table label="Files" rows.bind="rows" selection="multiple" children-of="files">
      <a11y-column field="id" header="Name" sortable></a11y-column>
      <a11y-column field="size" header="Size" editable></a11y-column>
    </a11y-table>`,
    [TableConfiguration],
    {
      rows: [
        {
          id: 'src',
          size: 3,
          files: [
            { id: 'b', size: 1 },
            { id: 'a', size: 2 },
          ],
        },
      ],
    },
  );
  const table = await findTable('Files');
  await table.expand('src');
  await table.sortBy('Name');
  await table.toggle('b');
  await table.edit('a', 'Size', '7');
  expect(table.rows.join(' ')).toBe('src,3 a,7 b,1');
  expect(table.selected).toEqual(['b']);
});
