import {
  AccordionConfiguration,
  ComboboxConfiguration,
  IAnnouncer,
  ListboxConfiguration,
  ModalDialogConfiguration,
  TableConfiguration,
  TabsConfiguration,
  TreeConfiguration,
} from '@aurelia-a11y/ui';
import { FormConfiguration } from '@aurelia-a11y/ui/form';
import { Aurelia, CustomElement, resolve } from 'aurelia';
import { columns, type Contender, listHeight, type Mount } from './contender.ts';

const tall = `style="height: ${listHeight}px"`;
const tableColumns = columns.map(
  ({ field, header }, index) =>
    `<a11y-column field="${field}" header="${header}" sortable ${index ? '' : 'row-header'}></a11y-column>`,
);

/** Starting the app and compiling its template are part of the mount. */
function app(registry: unknown, template: string, ViewModel: new () => object = class {}): Mount {
  const Root = CustomElement.define({ name: 'bench-app', template }, ViewModel);
  return async (host, items) => {
    const aurelia = new Aurelia().register(registry).app({ host, component: Root });
    Object.assign(aurelia.root.controller.viewModel, { items });
    await aurelia.start();
    return () => aurelia.stop(true);
  };
}

export default {
  accordion: app(
    AccordionConfiguration,
    `
    <a11y-accordion>
      <a11y-accordion-item repeat.for="item of items" title.bind="item.label">\${item.text}</a11y-accordion-item>
    </a11y-accordion>`,
  ),

  tabs: app(
    TabsConfiguration,
    `
    <a11y-tabs>
      <div a11y-tab-list aria-label="Items"><button repeat.for="item of items" a11y-tab.bind="item.id">\${item.label}</button></div>
      <div repeat.for="item of items" a11y-tab-panel.bind="item.id">\${item.text}</div>
    </a11y-tabs>`,
  ),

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

  input: app([], '<input aria-label="Item" value.bind="text">'),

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
