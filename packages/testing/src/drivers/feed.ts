import { allByRole, findByRole, hasState, type Name, nameOf, textOf } from '../find.ts';
import { click } from '../input.ts';
import { waitUntil } from '../wait.ts';

export interface FeedDriver {
  readonly element: HTMLElement;
  /** The name of each article, or its text if it has none. */
  readonly articles: string[];
  readonly isLoading: boolean;
  readonly hasFailed: boolean;
  readonly hasEnded: boolean;
  /** Clicks the button that loads more or tries again, and waits for the outcome. */
  loadMore(): Promise<void>;
}

/** Finds a feed by its label. */
export async function findFeed(label?: Name, root?: ParentNode): Promise<FeedDriver> {
  const element = await findByRole('feed', label, root);
  const footer = (): Element | null => element.nextElementSibling;
  const loaded = (): Promise<void> => waitUntil(() => !hasState(element, 'busy'), 'The feed is still loading.');

  return {
    element,
    get articles() {
      const numbered = allByRole('article', element).filter(article => article.hasAttribute('aria-posinset'));
      return numbered.map(article => nameOf(article) || textOf(article));
    },
    get isLoading() {
      return hasState(element, 'busy');
    },
    get hasFailed() {
      return footer()?.getAttribute('data-state') === 'failed';
    },
    get hasEnded() {
      return !footer()?.querySelector('button');
    },
    async loadMore() {
      await loaded();
      const button = footer()?.querySelector('button');
      if (!button) throw new Error('The feed has nothing more to load.');
      await click(button);
      await loaded();
    },
  };
}
