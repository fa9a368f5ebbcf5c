import { TableConfiguration } from '@aurelia-a11y/table';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'table', title: 'Data/Table' } satisfies Meta;

const story = storiesWith(TableConfiguration);

const customers = ['Mei Tanaka', 'Amara Okafor', 'Diego Álvarez', 'Chloé Martin', 'Björn Lindqvist'];
const cities = ['Osaka', 'Lagos', 'Bogotá', 'Lyon', 'Malmö', 'Kraków', 'Cape Town'];
const statuses = ['Paid', 'Packed', 'Shipped'];

function makeOrders(count: number): object[] {
  return Array.from({ length: count }, (_, index) => ({
    id: 1001 + index,
    customer: customers[index % customers.length],
    city: cities[index % cities.length],
    status: statuses[index % statuses.length],
    total: 20 + ((index * 7919) % 480),
  }));
}

/** Sorts and selects. Its controls are ordinary Tab stops. */
export const Basic = story({
  args: { label: 'Orders', selection: 'multiple', grid: false, loading: false, orders: makeOrders(5) },
  template: `
    <a11y-table label.bind="label" rows.bind="orders" selection.bind="selection" grid.bind="grid" loading.bind="loading">
      <a11y-column field="customer" header="Customer" row-header sortable></a11y-column>
      <a11y-column field="city" header="City" sortable></a11y-column>
      <a11y-column field="total" header="Total" align="end" sortable>€\${$row.total.toFixed(2)}</a11y-column>
    </a11y-table>`,
});

/** 10,000 rows as one Tab stop, with a pinned column. Drag a handle, click it, or press Shift and an arrow on a header. */
export const VirtualGrid = story({
  component: class {
    orders = makeOrders(10_000);
    ids = [1002];
  },
  template: `
    <a11y-table label="Orders" rows.bind="orders" selection="multiple" selected.bind="ids" grid virtual
      style="height: 24rem">
      <a11y-column field="id" header="Order" row-header sortable pinned width="110"></a11y-column>
      <a11y-column field="customer" header="Customer" sortable resizable width="200"></a11y-column>
      <a11y-column field="city" header="City" sortable resizable width="160"></a11y-column>
      <a11y-column field="status" header="Status"></a11y-column>
      <a11y-column field="total" header="Total" align="end" sortable>€\${$row.total.toFixed(2)}</a11y-column>
    </a11y-table>`,
});

/** Enter, F2 or typing edits a cell. A total below zero is refused, and stays in the editor. */
export const Editing = story({
  component: class {
    orders = makeOrders(4);
    statuses = statuses;

    check(event: CustomEvent<{ field: string; value: number; message: string }>): void {
      if (event.detail.field !== 'total' || event.detail.value >= 0) return;
      event.detail.message = 'Enter zero or more.';
      event.preventDefault();
    }
  },
  template: `
    <a11y-table label="Orders" rows.bind="orders" a11y-edit.trigger="check($event)">
      <a11y-column field="customer" header="Customer" row-header editable></a11y-column>
      <a11y-column field="status" header="Status" editable>
        <template a11y-editor>
          <select value.bind="$draft.value"><option repeat.for="status of statuses">\${status}</option></select>
        </template>
      </a11y-column>
      <a11y-column field="total" header="Total" align="end" editable></a11y-column>
    </a11y-table>`,
});

/** Right and Left expand and collapse a row. */
export const Treegrid = story({
  component: class {
    open = ['Support'];
    teams = [
      {
        id: 'Support',
        tickets: 42,
        teams: [
          { id: 'Billing', tickets: 17 },
          { id: 'Delivery', tickets: 25, teams: [{ id: 'Returns', tickets: 9 }] },
        ],
      },
      { id: 'Sales', tickets: 8, teams: [{ id: 'Renewals', tickets: 8 }] },
    ];
  },
  template: `
    <a11y-table label="Teams" rows.bind="teams" children-of="teams" expanded.bind="open">
      <a11y-column field="id" header="Team" row-header sortable></a11y-column>
      <a11y-column field="tickets" header="Tickets" align="end" sortable></a11y-column>
    </a11y-table>`,
});

/** The slot `empty` is shown, and announced when the last row goes. */
export const Empty = story({
  template: `
    <a11y-table label="Orders" rows.bind="[]">
      <a11y-column field="customer" header="Customer"></a11y-column>
      <a11y-column field="total" header="Total" align="end"></a11y-column>
      <span au-slot="empty">No orders match these filters.</span>
    </a11y-table>`,
});
