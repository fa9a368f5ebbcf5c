import { activeElement, contains, findTarget, isShown, type Target } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, queryDeep } from '@aurelia-a11y/core/internal';
import type { Layer } from '@aurelia-a11y/focus';
import { addLayer, findItem, focusInto, forceFocus, guardFocus, type ReturnFocus, tabbables, topModal, trapFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import { holdPage } from './page.ts';
import { raise } from './top-layer.ts';

/** Shows the dialog and makes it modal. Disposing gives the page back, and leaves the dialog on screen for `leave`. */
export function present(dialog: HTMLDialogElement, host: HTMLElement, context: Element | null | undefined, dismiss: Layer['dismiss']): Dispose {
  /** Hiding an ancestor hides the dialog, and moving one takes it out of the top layer. Either would leave an inert page and no way out. */
  function keepShown(): void {
    if (!dialog.matches(':popover-open') || !isShown(dialog)) raise(dialog, host, context);
  }

  const releasePage = holdPage(dialog, keepShown);
  raise(dialog, host, context);
  return disposeAll(
    // An ancestor that a media query hides shows only as lost focus.
    guardFocus(dialog, ({ path }) => () => topModal() === dialog && (keepShown(), tryFocus(path[0]))),
    addLayer({ element: dialog, modal: true, dismiss }),
    trapFocus(dialog),
    releasePage,
  );
}

export function enter(dialog: HTMLElement, initial: Target | undefined, heading: HTMLElement | null): void {
  const target = findTarget(initial, dialog);
  if ((contains(dialog, target) && focusInto(target)) || contains(dialog, activeElement()) || tryFocus(queryDeep(dialog, '[autofocus]'))) return;
  const first = tabbables(dialog)[0];
  // Focusing a control at the end of a long text would scroll its start out of sight.
  const isInSight = first && first.getBoundingClientRect().top < dialog.getBoundingClientRect().bottom;
  if (!(isInSight && tryFocus(first)) && !forceFocus(heading)) forceFocus(dialog);
}

/** Moves focus out of a dialog that is no longer modal, unless the app or another dialog has taken it. */
export function leave(dialog: HTMLDialogElement, returnFocus: ReturnFocus, target: HTMLElement | null): void {
  const isUnclaimed = (): boolean => activeElement() === document.body || contains(dialog, activeElement());
  // The shield has a style once it has been shown.
  const shield = dialog.parentElement!;
  const hadFocus = shield.hasAttribute('style') && isUnclaimed();
  shield.inert = true;
  dialog.open = false;
  returnFocus(hadFocus && target);
  // Nothing opened it, as on loading a page.
  if (hadFocus && isUnclaimed()) findItem(topModal() ?? document.body, element => element.tabIndex >= 0 && tryFocus(element, { preventScroll: true }));
}

/** Waits for the animations that will end. One that is cancelled counts as ended. */
export function animationsDone(dialog: Element): Promise<unknown> {
  const finite = dialog.getAnimations().filter(({ playState, effect }) => playState === 'running' && effect!.getComputedTiming().endTime !== Infinity);
  return Promise.allSettled(finite.map(animation => animation.finished));
}
