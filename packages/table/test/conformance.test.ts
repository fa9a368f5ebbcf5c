import { TableConfiguration } from '@aurelia-a11y/table';
import { conformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('table', {
  register: [TableConfiguration],
  template: `<a11y-table aria-label="Orders" rows.bind="rows" selection="multiple" selected.bind="selected"
      sort.bind="sort" virtual.bind="virtual">
    <a11y-column field="name" header.bind="header" row-header sortable editable></a11y-column>
    <a11y-column header="Total" resizable width.bind="width"><a href="#order">Order \${$row.id}</a></a11y-column>
  </a11y-table>`,
  state: text => ({
    header: text,
    rows: [{ id: 1, name: text }],
    selected: [],
    sort: null,
    virtual: true,
    width: 120,
  }),
  async open({ app, forward, text }) {
    await press('Tab', 'Control+Home', forward, 'Enter');
    await expect.element(app.getByRole('textbox', { name: text, exact: true })).toHaveValue(text);
  },
  async close({ app, text }) {
    await press('Escape');
    await expect.element(app.getByRole('rowheader', { name: text, exact: true })).toHaveFocus();
  },
  wrong: { header: {}, rows: 42, selected: 'all', sort: 'name', virtual: 'perhaps', width: 'wide' },
});
