import { ancestry } from '@aurelia-a11y/core';
import { matches } from '@aurelia-a11y/core/internal';
import { allByRole, hasState, type Name, nameOf, pickByName, referencedBy } from '../find.ts';
import { waitFor } from '../wait.ts';
import { findTrigger, setExpanded } from './disclosure.ts';

export interface MenuDriver {
  /** The menu's button. */
  readonly element: HTMLElement;
  readonly isOpen: boolean;
  /** The names of its items, while it is open. */
  readonly items: string[];
  /** The names of its checked items, while it is open. */
  readonly checked: string[];
  open(): Promise<void>;
  close(): Promise<void>;
  /** Opens it and chooses an item. Several names lead through submenus. */
  choose(...path: Name[]): Promise<void>;
}

/** The menu's own items, without those of its submenus. */
export function itemsOf(menu: HTMLElement | null): HTMLElement[] {
  const items = menu ? allByRole(['menuitem', 'menuitemcheckbox', 'menuitemradio'], menu) : [];
  return items.filter(item => ancestry(item).find(node => matches(node, '[role=menu],[role=menubar]')) === menu);
}

/** The names of the menu's own checked items. */
export function checkedIn(menu: HTMLElement | null): string[] {
  const checked = itemsOf(menu).filter(item => hasState(item, 'checked'));
  return checked.map(nameOf);
}

/** Clicks an item of an open menu, then one of its submenu, and so on. */
export async function chooseIn(menu: () => HTMLElement | null, [name, ...rest]: Name[]): Promise<void> {
  const item = await waitFor(() => pickByName(itemsOf(menu()), 'menu item', name));
  await setExpanded(item, true);
  if (rest.length > 0) await chooseIn(() => referencedBy(item, 'aria-controls'), rest);
}

/** Finds a menu by the name of its button. */
export async function findMenu(button?: Name, root?: ParentNode): Promise<MenuDriver> {
  return driveMenu(await findTrigger('menu', button, root));
}

/** The driver of the menu that the element opens. */
export function driveMenu(element: HTMLElement): MenuDriver {
  const menu = (): HTMLElement | null => referencedBy(element, 'aria-controls');
  return {
    element,
    get isOpen() {
      return hasState(element, 'expanded');
    },
    get items() {
      return itemsOf(menu()).map(nameOf);
    },
    get checked() {
      return checkedIn(menu());
    },
    open: () => setExpanded(element, true),
    close: () => setExpanded(element, false),
    async choose(...path) {
      await setExpanded(element, true);
      await chooseIn(menu, path);
    },
  };
}
