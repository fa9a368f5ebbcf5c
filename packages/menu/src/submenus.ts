/** Where focus goes on opening. */
export type Entry = 'first' | 'last' | 'trigger';

/** What a list or a bar needs of a menu in it. */
export interface Submenu {
  /** Its list, while it is open. */
  openList(): HTMLElement | undefined;
  open(entry: Entry): void;
  close(reason: 'escape' | 'blur'): void;
}

/** By the item that opens each. */
export const submenus: WeakMap<Element, Submenu> = /* @__PURE__ */ new WeakMap();
