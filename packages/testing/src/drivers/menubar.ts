import { findByRole, type Name, nameOf, pickByName } from '../find.ts';
import { waitFor } from '../wait.ts';
import { chooseIn, driveMenu, itemsOf, type MenuDriver } from './menu.ts';

export interface MenubarDriver {
  readonly element: HTMLElement;
  /** The names of its menus, and of any other items that stand in it. */
  readonly items: string[];
  /** One of its menus. */
  menu(name: Name): Promise<MenuDriver>;
  /** Opens a menu and chooses an item. Further names lead through submenus. */
  choose(...path: Name[]): Promise<void>;
}

/** Finds a menubar by its label. */
export async function findMenubar(label?: Name, root?: ParentNode): Promise<MenubarDriver> {
  const element = await findByRole('menubar', label, root);
  return {
    element,
    get items() {
      return itemsOf(element).map(nameOf);
    },
    async menu(name) {
      return driveMenu(await waitFor(() => pickByName(itemsOf(element), 'menu', name)));
    },
    choose: (...path) => chooseIn(() => element, path),
  };
}
