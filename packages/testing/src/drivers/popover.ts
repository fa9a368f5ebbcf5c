import { hasState, type Name, referencedBy } from '../find.ts';
import { findTrigger, setExpanded } from './disclosure.ts';

export interface PopoverDriver {
  /** The popover's button. */
  readonly element: HTMLElement;
  readonly isOpen: boolean;
  /** The popup, while it is open. */
  readonly panel: HTMLElement | null;
  open(): Promise<void>;
  close(): Promise<void>;
}

/** Finds a popover by the name of its button. */
export async function findPopover(button?: Name, root?: ParentNode): Promise<PopoverDriver> {
  const element = await findTrigger('dialog', button, root);
  return {
    element,
    get isOpen() {
      return hasState(element, 'expanded');
    },
    get panel() {
      return hasState(element, 'expanded') ? referencedBy(element, 'aria-controls') : null;
    },
    open: () => setExpanded(element, true),
    close: () => setExpanded(element, false),
  };
}
