import type { Announcement } from './announcement.ts';

/** The two hidden live regions. */
export interface Regions {
  /** Moves them, emptied, into the host. False if they are there already. */
  moveInto(host: Element): boolean;
  write(message: Announcement): void;
  empty(): void;
  remove(): void;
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

  function empty(): void {
    for (const region of root.children) region.replaceChildren();
  }

  root.dataset.a11yNeverInert = '';
  root.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

  return {
    moveInto(host) {
      if (root.parentNode === host) return false;
      // Chromium speaks the text of a region that is inserted, or shown again.
      empty();
      host.append(root);
      return true;
    },
    write({ text, politeness }) {
      const region = regions[politeness];
      if (region.children[kept]) region.firstChild!.remove();
      isPadded = !isPadded;
      // Orca drops a message that equals the one before it.
      region.appendChild(document.createElement('div')).textContent = isPadded ? `${text}\u00a0` : text;
    },
    empty,
    remove: () => root.remove(),
  };
}
