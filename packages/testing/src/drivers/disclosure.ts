import { allByRole, hasState, type Name, pickByName } from '../find.ts';
import { click } from '../input.ts';
import { waitFor } from '../wait.ts';

/** Finds a button that shows and hides something. `popup` is its `aria-haspopup`, or null for none. */
export function findTrigger(popup: string | null, name?: Name, root?: ParentNode): Promise<HTMLElement> {
  const isTrigger = (button: HTMLElement): boolean =>
    button.hasAttribute('aria-expanded') && button.getAttribute('aria-haspopup') === popup;
  const kind = popup ? `button for a ${popup}` : 'button that expands';
  return waitFor(() => pickByName(allByRole('button', root).filter(isTrigger), kind, name));
}

/** Clicks the trigger, unless it is in that state already. */
export async function setExpanded(trigger: HTMLElement, isExpanded: boolean): Promise<void> {
  if (hasState(trigger, 'expanded') !== isExpanded) await click(trigger);
}
