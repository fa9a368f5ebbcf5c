import { ancestry } from '@aurelia-a11y/core';
import { matches } from '@aurelia-a11y/core/internal';
import { allByRole, findByRole, type Name, nameOf, pickByName } from '../find.ts';
import { click } from '../input.ts';

export interface ReorderListDriver {
  /** The element that has `a11y-reorder`. */
  readonly element: HTMLElement;
  /** The names of the rows' handles, in order. */
  readonly handles: string[];
  /** Moves a row to an index among the handles, by a click on its handle and one on the handle there. */
  move(handle: Name, index: number): Promise<void>;
}

const handleSelector = '.a11y-reorder-button';

/** Finds a list by the name of any of its handles, such as `Reorder Milk`, since a list needs no name of its own. */
export async function findReorderList(handle: Name, root?: ParentNode): Promise<ReorderListDriver> {
  const known = await findByRole('button', handle, root);
  const element = listAround(known);
  const handles = (): HTMLElement[] => handlesIn(element).filter(other => listAround(other) === element);
  return {
    element,
    get handles() {
      return handles().map(nameOf);
    },
    async move(name, index) {
      const place = handles()[index];
      if (!place) throw new Error(`The list has no index ${index}. It has ${handles().length} handles.`);
      await click(pickByName(handles(), 'handle', name));
      await click(place);
    },
  };
}

function handlesIn(element: HTMLElement): HTMLElement[] {
  return allByRole('button', element).filter(button => matches(button, handleSelector));
}

function listAround(handle: HTMLElement): HTMLElement {
  const list = ancestry(handle).find(node => node.classList.contains('a11y-reorder'));
  if (!list) throw new Error(`"${nameOf(handle)}" is not the handle of a list that can be reordered.`);
  return list;
}
