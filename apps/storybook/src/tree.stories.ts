import { TreeConfiguration } from '@aurelia-a11y/tree';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'tree',
  title: 'Data/Tree',
  parameters: {
    argDescriptions: {
      delay: 'How long the pretend server takes, in milliseconds.',
    },
  },
} satisfies Meta;

const story = storiesWith(TreeConfiguration);

const queues = [
  {
    id: 'orders',
    name: 'Orders',
    open: 31,
    children: [
      { id: 'payment', name: 'Payment', open: 12 },
      {
        id: 'delivery',
        name: 'Delivery',
        open: 19,
        children: [
          { id: 'late', name: 'Late parcels', open: 15 },
          { id: 'damaged', name: 'Damaged parcels', open: 4 },
        ],
      },
    ],
  },
  {
    id: 'returns',
    name: 'Returns',
    open: 8,
    children: [
      { id: 'refunds', name: 'Refunds', open: 6 },
      { id: 'exchanges', name: 'Exchanges', open: 2 },
    ],
  },
  { id: 'archive', name: 'Archive', open: 0, disabled: true },
];

/** Arrows move and open branches, letters find an item, and Space selects. */
export const Basic = story({
  args: { label: 'Queues', selection: 'single', queues, selected: ['payment'], expanded: ['orders'] },
  template: `
    <div class="stack">
      <a11y-tree label.bind="label" items.bind="queues" selection.bind="selection"
        selected.bind="selected" expanded.bind="expanded"></a11y-tree>
      <p class="muted">Selected: \${selected.join(', ') || 'nothing'}</p>
    </div>`,
});

/** A branch checks all that is below it, and shows when only some of that is checked. */
export const Checkboxes = story({
  args: { queues, selected: ['late', 'returns'], expanded: ['orders', 'delivery'] },
  template: `
    <div class="stack">
      <a11y-tree label="Queues to watch" items.bind="queues" selection="checkbox"
        selected.bind="selected" expanded.bind="expanded"></a11y-tree>
    </div>`,
});

/** The `item` slot draws each row. Shift with an arrow or a click selects a range. */
export const CustomItems = story({
  args: { queues, expanded: ['returns'] },
  template: `
    <div class="stack">
      <a11y-tree label="Queues" items.bind="queues" selection="multiple" expanded.bind="expanded">
        <template au-slot="item">\${$host.item.name} <small class="muted">\${$host.item.open} open</small></template>
      </a11y-tree>
    </div>`,
});

interface Folder {
  name: string;
  isFolder?: boolean;
}

/** A function fetches each folder when it is opened. "Shared" fails the first time. */
export const LazyChildren = story({
  args: { delay: 800 },
  component: class {
    delay = 0;
    hasFailed = false;
    folders: Folder[] = ['Invoices', 'Shared'].map(name => ({ name, isFolder: true }));

    load = async ({ name }: Folder): Promise<Folder[]> => {
      await new Promise(resolve => setTimeout(resolve, this.delay));
      if (name === 'Shared' && !this.hasFailed) {
        this.hasFailed = true;
        throw new Error('The server did not answer.');
      }
      return ['January', 'February', 'March'].map(month => ({ name: `${name}, ${month}.pdf` }));
    };
  },
  template: `
    <div class="stack">
      <a11y-tree label="Files" items.bind="folders" children-of.bind="load" has-children-of="isFolder"></a11y-tree>
    </div>`,
});

/** 100,000 items, of which only those in view are rendered. An asterisk opens every aisle. */
export const Large = story({
  component: class {
    aisles = Array.from({ length: 100 }, (_, aisle) => ({
      id: aisle,
      name: `Aisle ${aisle + 1}`,
      children: Array.from({ length: 999 }, (_, shelf) => ({ name: `Shelf ${aisle + 1}.${shelf + 1}` })),
    }));
    expanded = [0];
  },
  template: `
    <div class="stack">
      <a11y-tree label="Warehouse" items.bind="aisles" expanded.bind="expanded" style="height: 20rem"></a11y-tree>
    </div>`,
});
