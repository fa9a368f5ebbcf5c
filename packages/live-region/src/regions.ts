import type { Announcement } from './announcement.ts';

/** The two hidden live regions. */
export interface Regions {
  root: HTMLElement;
  write(message: Announcement): void;
  empty(): void;
}

/** Messages that stay in a region during a steady stream of them. */
const kept = 20;

export function createRegions(): Regions {
  const root = document.createElement('div');
  const regions = { polite: createRegion('polite'), assertive: createRegion('assertive') };
  let isPadded = true;

  function createRegion(politeness: string): HTMLElement {
    const region = root.appendChild(document.createElement('div'));
    region.setAttribute('aria-live', politeness);
    return region;
  }

  root.dataset.a11yNeverInert = '';
  root.style.cssText =
    'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

  return {
    root,
    write({ text, politeness }) {
      const region = regions[politeness];
      if (region.children.length > kept) region.firstChild?.remove();
      isPadded = !isPadded;
      // Orca drops a message that equals the one before it.
      region.appendChild(document.createElement('div')).textContent = isPadded ? `${text}\u00a0` : text;
    },
    empty() {
      for (const region of root.children) region.replaceChildren();
    },
  };
}
