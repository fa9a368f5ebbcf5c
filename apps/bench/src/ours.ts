import {
  AccordionConfiguration,
  ComboboxConfiguration,
  IAnnouncer,
  ListboxConfiguration,
  MenuConfiguration,
  ModalDialogConfiguration,
  TableConfiguration,
  TabsConfiguration,
  TooltipConfiguration,
  TreeConfiguration,
} from '@aurelia-a11y/ui';
import { FormConfiguration } from '@aurelia-a11y/ui/form';
import { resolve } from 'aurelia';
import { app } from './aurelia.ts';
import { columns, type Contender, listHeight } from './contender.ts';
import { markup } from './markup.ts';

const tall = `style="height: ${listHeight}px"`;
const tableColumns = columns.map(
  ({ field, header }, index) =>
    `<a11y-column field="${field}" header="${header}" sortable ${index ? '' : 'row-header'}></a11y-column>`,
);

export default {
  accordion: app(AccordionConfiguration, markup.accordion),

  tabs: app(TabsConfiguration, markup.tabs),

  rows: app([TooltipConfiguration, MenuConfiguration], markup.rows),

  dialog: app(
    ModalDialogConfiguration,
    `
    <button click.trigger="open = true">Open</button>
    <a11y-modal-dialog open.bind="open" title="Edit"><input aria-label="Name"></a11y-modal-dialog>`,
  ),

  combobox: app(
    ComboboxConfiguration,
    '<a11y-combobox label="Item" options.bind="items" text-of="label"></a11y-combobox>',
  ),

  table: app(
    TableConfiguration,
    `<a11y-table label="Orders" rows.bind="items" selection="multiple" grid virtual ${tall}>
      ${tableColumns.join('')}
    </a11y-table>`,
  ),

  tree: app(
    TreeConfiguration,
    `<a11y-tree label="Items" items.bind="items" expanded.one-time="items.map(item => item.id)" selection="multiple"
      ${tall}></a11y-tree>`,
  ),

  listbox: app(ListboxConfiguration, '<a11y-listbox label="Item" options.bind="items"></a11y-listbox>'),

  form: app(
    FormConfiguration,
    `
    <form a11y-form>
      <a11y-error-summary></a11y-error-summary>
      <a11y-field repeat.for="item of items" label.bind="item.label"><input required></a11y-field>
      <button>Save</button>
    </form>`,
  ),

  announcer: app(
    [],
    '<button click.trigger="items.forEach(item => announcer.announce(item.text))">Announce</button>',
    class {
      readonly announcer = resolve(IAnnouncer);
    },
  ),
} satisfies Contender;
