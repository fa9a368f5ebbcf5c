import { tryFocus } from '../focusing/try-focus.ts';
import { findItem, type ItemTest, lastWithin } from '../navigation/find-item.ts';

/** Where an element stands, noted while it is still there. */
export interface Spot {
  /** The element and its ancestors. */
  path: HTMLElement[];
  /** The sibling before each of them. */
  before: (Element | null)[];
  /** What the guards around it would do if it went, innermost first. Each says whether it dealt with focus. */
  plans: (() => unknown)[];
}

/** Focuses the control that follows the spot, else the one before it, in ever wider containers up to `limit`. */
export function focusNear(
  { path, before }: Spot,
  limit?: HTMLElement,
  isItem: ItemTest = element => element.tabIndex >= 0,
): boolean {
  const takesFocus = (element: HTMLElement): unknown => isItem(element) && tryFocus(element);
  for (const [depth, child] of path.entries()) {
    const container = path[depth + 1];
    if (!container || child === limit) break;
    if (!container.isConnected) continue;
    const landmark = [child, before[depth]].find(node => node?.isConnected);
    const from = landmark ? lastWithin(landmark) : undefined;
    if (findItem(container, takesFocus, from) ?? findItem(container, takesFocus, undefined, true)) return true;
  }
  return false;
}
