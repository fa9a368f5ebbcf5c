import { findByRole, isExposed, type Name, nameOf } from '../find.ts';
import { press } from '../input.ts';
import { rightClick } from '../simulated-input.ts';
import { settle } from '../wait.ts';
import { checkedIn, chooseIn, itemsOf } from './menu.ts';

export interface ContextMenuDriver {
  /** The list. */
  readonly element: HTMLElement;
  readonly isOpen: boolean;
  /** The names of its items, while it is open. */
  readonly items: string[];
  /** The names of its checked items, while it is open. */
  readonly checked: string[];
  /** Chooses an item. Several names lead through submenus. */
  choose(...path: Name[]): Promise<void>;
  /** Presses Escape. */
  close(): Promise<void>;
}

/** Right-clicks the element, always with simulated events, and waits for the menu that opens. */
export async function openContextMenu(target: HTMLElement, label?: Name): Promise<ContextMenuDriver> {
  rightClick(target);
  await settle();
  const element = await findByRole('menu', label, target.ownerDocument);
  return {
    element,
    get isOpen() {
      return isExposed(element);
    },
    get items() {
      return itemsOf(element).map(nameOf);
    },
    get checked() {
      return checkedIn(element);
    },
    choose: (...path) => chooseIn(() => element, path),
    close: () => press('Escape'),
  };
}
