import { allByRole, findByRole, hasState, type Name, nameOf, pickByName, referencedBy } from '../find.ts';
import { click } from '../input.ts';
import { waitFor } from '../wait.ts';

export interface ListboxDriver {
  readonly element: HTMLElement;
  /** The names of the options that are rendered. Of a long list, those in view. */
  readonly options: string[];
  /** Those of them that are selected. */
  readonly selected: string[];
  /** The option that the arrow keys go on from. */
  readonly active: string | undefined;
  /** Clicks an option. With `multiple`, that takes a selected one out. */
  choose(option: Name): Promise<void>;
}

/** Finds a listbox by its label. */
export async function findListbox(label?: Name, root?: ParentNode): Promise<ListboxDriver> {
  const element = await findByRole('listbox', label, root);
  const options = (): HTMLElement[] => allByRole('option', element);

  return {
    element,
    get options() {
      return options().map(nameOf);
    },
    get selected() {
      return options()
        .filter(option => hasState(option, 'selected'))
        .map(nameOf);
    },
    get active() {
      const option = referencedBy(element, 'aria-activedescendant');
      return option ? nameOf(option) : undefined;
    },
    async choose(option) {
      await click(await waitFor(() => pickByName(options(), 'option', option)));
    },
  };
}
