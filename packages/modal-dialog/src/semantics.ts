import { uniqueId } from '@aurelia-a11y/core';
import { type Dispose, ensureId, queryDeep } from '@aurelia-a11y/core/internal';
import { takesAlertRoleLate } from './orca.ts';

/** What the template needs for the dialog's name, description and role. */
export class Semantics {
  /** The id of the description, or of the content, which describes an alert that has none. */
  readonly descriptionId: string = uniqueId();
  /** The id of the heading that names the dialog. */
  labelId: string | null = null;
  /** The heading's text, where it is in a shadow root and so out of an id's reach. */
  label: string | null = null;
  /** False until an alert may take its role. */
  mayBeAlert: boolean = !takesAlertRoleLate();

  describedBy(authorsIds?: string, description?: string, isAlert?: boolean): string | null {
    const isDescribedByContent = isAlert && !authorsIds;
    const ownId = description || isDescribedByContent ? this.descriptionId : '';
    return [authorsIds, ownId].join(' ').trim() || null;
  }

  /** Names the dialog by its first heading, and gives that. */
  findHeading(dialog: HTMLElement): HTMLElement | null {
    const heading = queryDeep(dialog, 'h1,h2,h3,h4,h5,h6,[role=heading]');
    const isInReach = heading && dialog.contains(heading);
    this.labelId = isInReach ? ensureId(heading) : null;
    this.label = isInReach ? null : (heading?.textContent ?? null);
    return heading;
  }

  followHeading(dialog: HTMLElement): Dispose {
    const observer = new MutationObserver(() => this.findHeading(dialog));
    observer.observe(dialog, { childList: true, subtree: true });
    return () => observer.disconnect();
  }

  /** Waits until the dialog has been drawn. A hidden page draws no frames. */
  async whenDrawn(): Promise<void> {
    if (this.mayBeAlert || document.hidden) return;
    await new Promise(done => requestAnimationFrame(() => setTimeout(done)));
  }

  reset(): void {
    this.mayBeAlert = !takesAlertRoleLate();
  }
}
