/** What a list needs of a menu that is nested in it. */
export interface Submenu {
  /** Its list, while it is open. */
  openList(): HTMLElement | undefined;
  /** Opens it and leaves focus on its trigger. */
  preview(): void;
  close(): void;
}

/** By the item that opens each. */
export const submenus: WeakMap<Element, Submenu> = /* @__PURE__ */ new WeakMap();
