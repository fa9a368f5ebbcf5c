import { setAttribute } from '@aurelia-a11y/core/internal';
import type { Announcement, Politeness } from './announcement.ts';
import { findCover, liesInBusy } from './place.ts';

/** Milliseconds until spoken text is removed, so that someone who reads the page does not meet it. */
export const lingering = 2000;

interface Notifier {
  ariaNotify?(text: string, options: { priority: 'normal' | 'high' }): void;
}

/** The two hidden live regions. */
export class Regions {
  readonly root: HTMLElement = document.createElement('div');

  private readonly regions = { polite: this.addRegion('polite'), assertive: this.addRegion('assertive') };
  private readonly removals = new Set<ReturnType<typeof setTimeout>>();
  private isPadded = true;

  constructor() {
    this.root.dataset.a11yNeverInert = '';
    this.root.style.cssText =
      'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';
  }

  write({ text, politeness }: Announcement): void {
    const region = this.regions[politeness];
    const cover = findCover(region) as Notifier | undefined;
    cover?.ariaNotify?.(text, { priority: politeness === 'polite' ? 'normal' : 'high' });
    // Where a busy ancestor cannot be left, the nearest value counts.
    setAttribute(region, 'aria-busy', liesInBusy(region) ? false : null);
    // Orca drops a message that equals the one before it.
    this.isPadded = !this.isPadded;
    const line = document.createElement('div');
    line.textContent = this.isPadded ? `${text}\u00a0` : text;
    region.append(line);

    const removal = setTimeout(() => {
      this.removals.delete(removal);
      line.remove();
    }, lingering);
    this.removals.add(removal);
  }

  empty(): void {
    for (const removal of this.removals) clearTimeout(removal);
    this.removals.clear();
    for (const region of this.root.children) region.replaceChildren();
  }

  private addRegion(politeness: Politeness): HTMLElement {
    const region = document.createElement('div');
    region.setAttribute('aria-live', politeness);
    this.root.append(region);
    return region;
  }
}
