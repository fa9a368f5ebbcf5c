import { findByRole, type Name } from '../find.ts';
import { press } from '../input.ts';

export interface SplitterDriver {
  /** The divider. */
  readonly element: HTMLElement;
  /** The first pane's percentage. */
  readonly size: number;
  /** Focuses the divider and presses a key. */
  press(key: string): Promise<void>;
}

/** Finds a splitter by its label. */
export async function findSplitter(name?: Name, root?: ParentNode): Promise<SplitterDriver> {
  const element = await findByRole('separator', name, root);
  return {
    element,
    get size() {
      return Number(element.getAttribute('aria-valuenow'));
    },
    async press(key) {
      element.focus();
      await press(key);
    },
  };
}
