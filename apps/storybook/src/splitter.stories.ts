import { SplitterConfiguration } from '@aurelia-a11y/splitter';
import { TableConfiguration } from '@aurelia-a11y/table';
import { TreeConfiguration } from '@aurelia-a11y/tree';
import { type Meta, storiesWith } from './support/story.ts';

export default { id: 'splitter', title: 'Layout/Splitter' } satisfies Meta;

const story = storiesWith(SplitterConfiguration);

/** Drag the divider, use the arrows, or click it for buttons. Enter collapses the first pane. */
export const Basic = story({
  args: { size: 35, min: 20, max: 70, collapsible: true },
  template: `
    <a11y-splitter label="Folders" size.bind="size" min.bind="min" max.bind="max" collapsible.bind="collapsible"
      style="min-height: 10rem">
      <div>Folders take \${size}% of the room.</div>
      <div>Messages take the rest.</div>
    </a11y-splitter>`,
});

/** A click on the divider shows buttons, for those who cannot drag. */
export const WithoutDragging = story({
  template: `
    <a11y-splitter label="Folders" size="35" collapsible style="min-height: 10rem">
      <div>Folders</div>
      <div>Messages</div>
    </a11y-splitter>`,
  play: ({ canvas }) => canvas.findByRole('separator').then(divider => divider.click()),
});

/** Under `stack-below` pixels, the tree stands above the table. */
export const TreeAndTable = story({
  register: [TableConfiguration, TreeConfiguration],
  args: {
    folders: [
      { id: 1, name: 'Orders', children: [{ id: 2, name: 'Archive' }] },
      { id: 3, name: 'Returns' },
    ],
    expanded: [1],
    rows: [
      { id: 1, customer: 'Ada Okafor', city: 'Lagos' },
      { id: 2, customer: 'Jun Sato', city: 'Osaka' },
    ],
  },
  template: `
    <a11y-splitter label="Folders" size="30" min="20" max="60" stack-below="480">
      <div><a11y-tree label="Folders" items.bind="folders" text-of="name" expanded.bind="expanded"></a11y-tree></div>
      <div>
        <a11y-table label="Orders" rows.bind="rows">
          <a11y-column field="customer" header="Customer" row-header sortable></a11y-column>
          <a11y-column field="city" header="City"></a11y-column>
        </a11y-table>
      </div>
    </a11y-splitter>`,
});

/** One pane above the other. Up and Down move the divider. */
export const Vertical = story({
  template: `
    <a11y-splitter label="Editor" orientation="vertical" size="60" style="height: 14rem">
      <div>Editor</div>
      <div>Output</div>
    </a11y-splitter>`,
});

/** The first pane is at the right, and Left grows it. */
export const RightToLeft = story({
  template: `
    <a11y-splitter dir="rtl" lang="ar" label="المجلدات" size="35" style="min-height: 6rem">
      <div>المجلدات</div>
      <div>الرسائل</div>
    </a11y-splitter>`,
});
