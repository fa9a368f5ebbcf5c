import { TableConfiguration } from '@aurelia-a11y/table';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test.each(['', 'grid virtual'])('with no set-up, it sorts and selects (%s)', async kind => {
  const { host, state } = await renderInTestDom(
    `<a11y-table label="People" ${kind} rows.bind="rows" selection="multiple" selected.bind="selected">
      <a11y-column field="id" header="Name" sortable resizable pinned></a11y-column>
    </a11y-table>`,
    [TableConfiguration],
    { rows: [{ id: 'Bo' }, { id: 'Ada' }], selected: [] },
  );
  host.querySelector('button')!.click();
  await expect.poll(() => host.querySelector('tbody')!.textContent).toBe('AdaBo');
  const checkbox = host.querySelector<HTMLElement>('tbody input')!;
  checkbox.focus();
  checkbox.click();
  expect(state.selected).toEqual(['Ada']);
});
