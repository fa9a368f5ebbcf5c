import { isRtl } from '@aurelia-a11y/core';
import { allByRole, findByRole, hasState, type Name, nameOf } from '../find.ts';
import { click, press } from '../input.ts';
import { waitFor } from '../wait.ts';

/** Its lists hold the names of rendered items, which in a large tree are those in view. */
export interface TreeDriver {
  readonly element: HTMLElement;
  readonly items: string[];
  readonly expanded: string[];
  /** Selected or checked. */
  readonly selected: string[];
  /** Expands each item in turn, and waits for its children to load. */
  expand(...items: Name[]): Promise<void>;
  collapse(item: Name): Promise<void>;
  /** Clicks the item, which in a multiple selection or among checkboxes toggles it. */
  select(item: Name): Promise<void>;
  activate(item: Name): Promise<void>;
}

/** Finds a tree by its name. */
export async function findTree(name?: Name, root?: ParentNode): Promise<TreeDriver> {
  const element = await findByRole('tree', name, root);
  const findItem = (item: Name): Promise<HTMLElement> => findByRole('treeitem', item, element);
  const namesWith = (...states: string[]): string[] =>
    allByRole('treeitem', element)
      .filter(item => states.some(state => hasState(item, state)))
      .map(nameOf);

  async function setExpanded(itemName: Name, expands: boolean): Promise<void> {
    const item = await findItem(itemName);
    if (hasState(item, 'expanded') !== expands) {
      item.focus();
      await press(expands === isRtl(element) ? 'ArrowLeft' : 'ArrowRight');
    }
    await waitFor(() => {
      if (hasState(item, 'busy')) throw new Error(`The children of "${nameOf(item)}" are still loading.`);
    });
  }

  return {
    element,
    get items() {
      return allByRole('treeitem', element).map(nameOf);
    },
    get expanded() {
      return namesWith('expanded');
    },
    get selected() {
      return namesWith('selected', 'checked');
    },
    async expand(...items) {
      for (const item of items) await setExpanded(item, true);
    },
    collapse: item => setExpanded(item, false),
    async select(item) {
      await click(await findItem(item));
    },
    async activate(item) {
      (await findItem(item)).focus();
      await press('Enter');
    },
  };
}
