export interface Item {
  id: string;
  label: string;
  text: string;
}

export type Unmount = () => unknown;

export type Mount = (host: HTMLElement, items: Item[]) => Unmount | Promise<Unmount>;

/** Each library's plain, uncontrolled use, with its defaults and no stylesheet. */
export interface Contender {
  accordion: Mount;
  tabs: Mount;
  /** A button that opens a modal with a title, a field and a close button. */
  dialog: Mount;
  combobox?: Mount;
  input?: Mount;
  form?: Mount;
  /** A button that announces every item. */
  announcer?: Mount;
}

export const backdropStyle = { position: 'fixed', inset: 0, background: '#0006' } as const;
export const boxStyle = { position: 'fixed', top: '30%', left: '30%', background: 'white' } as const;
