import { allByRole, findByRole, hasState, type Name, nameOf, pickByName, referencedBy, textOf } from '../find.ts';
import { click } from '../input.ts';
import { waitFor } from '../wait.ts';
import { findTrigger, setExpanded } from './disclosure.ts';

export interface BreadcrumbsDriver {
  /** The landmark. */
  readonly element: HTMLElement;
  /** The text of each crumb that shows. */
  readonly crumbs: string[];
  /** Shows the folded crumbs, if there are any. */
  unfold(): Promise<void>;
  /** Clicks a link, after unfolding. */
  follow(link: Name): Promise<void>;
}

export interface PaginationDriver {
  /** The landmark. */
  readonly element: HTMLElement;
  /** The current page's number, as it is shown. */
  readonly current: string;
  previous(): Promise<void>;
  next(): Promise<void>;
  /** Clicks a page that is on offer, by its name, such as "Page 3". */
  choose(page: Name): Promise<void>;
}

export interface NavMenuDriver {
  /** The landmark. */
  readonly element: HTMLElement;
  /** The names of the links that show. */
  readonly links: string[];
  /** The name of the panel that is open. */
  readonly openPanel: string | undefined;
  open(panel: Name): Promise<void>;
  close(panel: Name): Promise<void>;
  /** Clicks a link, after opening the panel if one is named. */
  follow(link: Name, panel?: Name): Promise<void>;
}

function findLandmark(tag: string, name?: Name, root?: ParentNode): Promise<HTMLElement> {
  const landmarks = (): HTMLElement[] => allByRole('navigation', root).filter(({ localName }) => localName === tag);
  return waitFor(() => pickByName(landmarks(), tag, name));
}

/** Finds breadcrumbs by their label. */
export async function findBreadcrumbs(name?: Name, root?: ParentNode): Promise<BreadcrumbsDriver> {
  const element = await findLandmark('a11y-breadcrumbs', name, root);
  const unfoldButton = (): HTMLElement | null => element.querySelector('.a11y-breadcrumbs-unfold');

  async function unfold(): Promise<void> {
    const button = unfoldButton();
    if (button) await click(button);
  }

  return {
    element,
    get crumbs() {
      const items = allByRole('listitem', element);
      return items.filter(item => !item.contains(unfoldButton())).map(textOf);
    },
    unfold,
    async follow(link) {
      await unfold();
      await click(await findByRole('link', link, element));
    },
  };
}

/** Finds a pagination by its label. */
export async function findPagination(name?: Name, root?: ParentNode): Promise<PaginationDriver> {
  const element = await findLandmark('a11y-pagination', name, root);
  return {
    element,
    get current() {
      return textOf(element.querySelector('[aria-current=page]'));
    },
    previous: () => click(element.querySelector('[data-step=prev]')!),
    next: () => click(element.querySelector('[data-step=next]')!),
    async choose(page) {
      await click(await findByRole(['button', 'link'], page, element));
    },
  };
}

/** Finds a navigation menu by its label. */
export async function findNavMenu(name?: Name, root?: ParentNode): Promise<NavMenuDriver> {
  const element = await findLandmark('a11y-nav-menu', name, root);

  async function setOpen(panel: Name, isOpen: boolean): Promise<HTMLElement> {
    const trigger = await findTrigger(null, panel, element);
    await setExpanded(trigger, isOpen);
    // The first click on a panel that the pointer has opened only keeps it open.
    if (!isOpen) await setExpanded(trigger, false);
    return referencedBy(trigger, 'aria-controls')!;
  }

  return {
    element,
    get links() {
      return allByRole('link', element).map(nameOf);
    },
    get openPanel() {
      const trigger = allByRole('button', element).find(button => hasState(button, 'expanded'));
      return trigger && nameOf(trigger);
    },
    async open(panel) {
      await setOpen(panel, true);
    },
    async close(panel) {
      await setOpen(panel, false);
    },
    async follow(link, panel) {
      const scope = panel === undefined ? element : await setOpen(panel, true);
      await click(await findByRole('link', link, scope));
    },
  };
}
