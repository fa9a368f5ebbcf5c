import { type Dispose, disposeAll, isComposing, listen } from '@aurelia-a11y/core/internal';
import { noteGuests } from '../guests/hosts.ts';
import { isRelayed } from './relay-event.ts';
import { queryState, topLayer } from './topmost.ts';

/** Gives an Escape that is pressed in the window, be it the page's or a frame's, to the top layer. */
export function dismissOnEscape(view: Window): Dispose {
  let isSpent: (() => boolean) | undefined;

  function beforeOthers(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || isRelayed(event)) return;
    const top = topLayer();
    const frameHasOwnLayer = view !== window && queryState(':modal,:popover-open', view.document).length > 0;
    isSpent = frameHasOwnLayer ? () => true : top && noteGuests(top.element);
  }

  /** Last in line, so that a control can claim Escape with preventDefault(). */
  function afterOthers(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event) || isSpent?.()) return;
    const top = topLayer();
    if (!top) return;
    event.preventDefault();
    if (!event.repeat) top.dismiss('escape', event);
  }

  return disposeAll(listen(view, 'keydown', beforeOthers, true), listen(view, 'keydown', afterOthers));
}
