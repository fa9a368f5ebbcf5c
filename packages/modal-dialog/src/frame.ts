import { activeElement, contains, findTarget, isShown, type Target } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, queryDeep } from '@aurelia-a11y/core/internal';
import type { Layer } from '@aurelia-a11y/focus';
import {
  addLayer,
  findItem,
  findOpener,
  focusInto,
  forceFocus,
  guardFocus,
  isUsable,
  rememberFocus,
  tabStops,
  topModal,
  trapFocus,
  tryFocus,
} from '@aurelia-a11y/focus/internal';
import { holdPage } from './page.ts';
import { raise } from './top-layer.ts';

/** Shows the dialog and makes it modal. Disposing gives the page back, and leaves the dialog on screen. */
export function present(
  dialog: HTMLDialogElement,
  host: HTMLElement,
  context: Element | null | undefined,
  dismiss: Layer['dismiss'],
): Dispose {
  /** Hiding an ancestor hides the dialog, and moving one takes it out of the top layer. Either would leave an inert page and no way out. */
  function keepShown(): boolean {
    const isLost = !dialog.matches(':popover-open') || !isShown(dialog);
    if (isLost) raise(dialog, host, context);
    return isLost;
  }

  const releasePage = holdPage(dialog, keepShown);
  raise(dialog, host, context);
  return disposeAll(
    // An ancestor that a media query hides shows only as lost focus. A guard's plan outlives the dialog.
    guardFocus(
      dialog,
      ({ path }) =>
        () =>
          topModal() === dialog && keepShown() && tryFocus(path[0]),
    ),
    addLayer({ element: dialog, modal: true, dismiss }),
    trapFocus(dialog),
    releasePage,
  );
}

/** Reports the value with which the browser would close the dialog, and keeps it open. */
export function listenForForms(dialog: HTMLDialogElement, report: (value?: string) => void): Dispose {
  // It is never taken off: the form's own handler may close the dialog before the event comes this far.
  dialog.onsubmit = event => {
    const form = event.target as HTMLFormElement;
    const submitter = event.submitter as HTMLButtonElement | null;
    if (event.defaultPrevented || form.closest('dialog') !== dialog) return;
    const closes = (submitter?.formMethod || form.getAttribute('method'))?.toLowerCase() === 'dialog';
    // Aurelia keeps a form with no action from reloading the page, but only inside the app's root.
    if (closes || !form.getAttribute('action')) event.preventDefault();
    if (closes) report(submitter?.value);
  };
  // A script called `close()` on the dialog, or `submit()` on its form.
  return listen(dialog, 'close', () => {
    dialog.open = true;
    report(dialog.returnValue);
  });
}

export function enter(dialog: HTMLElement, initial: Target | undefined, heading?: HTMLElement | null): void {
  const target = findTarget(initial, dialog);
  if ((contains(dialog, target) && focusInto(target)) || tryFocus(queryDeep(dialog, '[autofocus]'))) return;
  // Focusing a control at the end of a long text would scroll its start out of sight.
  tabStops(dialog).some(
    stop => stop.getBoundingClientRect().top >= dialog.getBoundingClientRect().bottom || tryFocus(stop),
  );
  if (!contains(dialog, activeElement())) forceFocus(heading ?? dialog);
}

/** Notes the opener. The result moves focus out of the dialog once it is no longer modal, unless the app or another dialog has taken it. */
export function planExit(dialog: HTMLDialogElement): (target: HTMLElement | null) => void {
  const opener = findOpener()!;
  const returnFocus = rememberFocus(dialog, opener);
  const isUnclaimed = (): boolean => activeElement() === document.body || contains(dialog, activeElement());
  return target => {
    const hadFocus = !!dialog.parentElement!.style.cssText && isUnclaimed();
    // The search for another control must pass over the dialog's own.
    dialog.parentElement!.inert = !hadFocus || !isUsable(opener);
    dialog.open = false;
    returnFocus(hadFocus && target);
    // Nothing opened it, as on loading a page.
    if (hadFocus && isUnclaimed())
      findItem(
        topModal() ?? document.body,
        node => node.tabIndex >= 0 && !contains(dialog, node) && tryFocus(node, { preventScroll: true }),
      );
  };
}

/** Waits for the exit animations that will end. One that is cancelled counts as ended. */
export function fadeOut(dialog: HTMLDialogElement): Promise<unknown> {
  const shield = dialog.parentElement!;
  const ending = dialog
    .getAnimations()
    .filter(({ playState, effect }) => playState === 'running' && effect!.getTiming().iterations !== Infinity);
  shield.style.pointerEvents = 'none';
  // Orca does not speak the opener if the dialog is gone before it has dealt with the move of focus. So it lingers, unseen.
  if (!shield.inert)
    ending.push(
      dialog.animate(ending[0] || dialog.style.animation ? null : { opacity: [0, 0] }, isFirefox() ? 300 : 30),
    );
  // A hidden page draws no frames.
  return Promise.allSettled(document.hidden ? [] : ending.map(animation => animation.finished));
}

/** Orca needs other timings with Firefox than with Chromium. */
export function isFirefox(): boolean {
  return navigator.userAgent.includes('Firefox');
}
