import { hasState, type Name, referencedBy } from '../find.ts';
import { findTrigger, setExpanded } from './disclosure.ts';

export interface AccordionItemDriver {
  /** The header's button. */
  readonly element: HTMLElement;
  readonly isExpanded: boolean;
  readonly panel: HTMLElement | null;
  expand(): Promise<void>;
  collapse(): Promise<void>;
}

/** Finds an accordion's item, or a lone disclosure, by its title. */
export async function findAccordionItem(title?: Name, root?: ParentNode): Promise<AccordionItemDriver> {
  const element = await findTrigger(null, title, root);
  return {
    element,
    get isExpanded() {
      return hasState(element, 'expanded');
    },
    get panel() {
      return referencedBy(element, 'aria-controls');
    },
    expand: () => setExpanded(element, true),
    collapse: () => setExpanded(element, false),
  };
}
