import { allByRole, findByRole, hasState, type Name, nameOf, referencedBy } from '../find.ts';
import { click, press } from '../input.ts';

export interface TabsDriver {
  /** The tab list. */
  readonly element: HTMLElement;
  readonly names: string[];
  /** The name of the selected tab. */
  readonly selected: string | undefined;
  /** The panel that is shown. */
  readonly panel: HTMLElement | null;
  select(tab: Name): Promise<void>;
  /** Asks to close a closable tab. */
  close(tab: Name): Promise<void>;
}

/** Finds tabs by the name of their list. */
export async function findTabs(name?: Name, root?: ParentNode): Promise<TabsDriver> {
  const element = await findByRole('tablist', name, root);
  const selectedTab = (): HTMLElement | undefined => allByRole('tab', element).find(tab => hasState(tab, 'selected'));
  return {
    element,
    get names() {
      return allByRole('tab', element).map(nameOf);
    },
    get selected() {
      const tab = selectedTab();
      return tab && nameOf(tab);
    },
    get panel() {
      const tab = selectedTab();
      return tab ? referencedBy(tab, 'aria-controls') : null;
    },
    async select(tab) {
      await click(await findByRole('tab', tab, element));
    },
    async close(name) {
      const tab = await findByRole('tab', name, element);
      tab.focus();
      await press('Delete');
    },
  };
}
