export interface Item {
  id: string;
  label: string;
  text: string;
  /** This and the next two are in no order, so that a table has something to sort. */
  customer: string;
  city: string;
  total: number;
  children?: Item[];
}

export type Unmount = () => unknown;

export type Mount = (host: HTMLElement, items: Item[]) => Unmount | Promise<Unmount>;

/** Each library's plain, uncontrolled use, with its defaults and no stylesheet. */
export interface Contender {
  accordion: Mount;
  tabs: Mount;
  /** A button that opens a modal with a title, a field and a close button. */
  dialog?: Mount;
  /** In each row a label, a button with a tooltip, and a menu of `commands` that is rendered when it opens. */
  rows?: Mount;
  combobox?: Mount;
  form?: Mount;
  /** A button that announces every item. */
  announcer?: Mount;
  /** A virtual grid of `columns`, all sortable, with a checkbox in each row. */
  table?: Mount;
  /** With every branch expanded. */
  tree?: Mount;
  listbox?: Mount;
}

export const commands = ['Open', 'Rename', 'Copy', 'Archive', 'Delete'] as const;

/** The first one holds the row headers. */
export const columns = [
  { field: 'label', header: 'Order' },
  { field: 'customer', header: 'Customer' },
  { field: 'city', header: 'City' },
  { field: 'total', header: 'Total' },
  { field: 'text', header: 'Note' },
] as const;

/** In pixels. The page's own style gives our rows the same height. */
export const listHeight = 600;
export const rowHeight = 32;

export const backdropStyle = { position: 'fixed', inset: 0, background: '#0006' } as const;
export const boxStyle = { position: 'fixed', top: '30%', left: '30%', background: 'white' } as const;
