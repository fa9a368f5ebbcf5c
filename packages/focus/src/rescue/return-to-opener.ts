import { activeElement, contains, isShown } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, hasPage, listen } from '@aurelia-a11y/core/internal';
import { focusSpot, guardFocus, markCurrentSpot, markSpot, passOn } from './guard-focus.ts';
import { forceFocus } from '../focusing/try-focus.ts';
import { watchPresses } from '../layers/double-press.ts';

/**
 * Call it once, on closing. Focus goes to the target, else the opener, else near where the opener was. `false` leaves
 * focus alone.
 */
export type ReturnFocus = (target?: HTMLElement | null | false) => void;

let clicked: WeakRef<HTMLElement> | undefined;
let returnedTo: WeakRef<Element> | undefined;

/** Must run from before anything opens. `ILayerStack` runs it for the life of the app. */
export function watchOpeners(): Dispose {
  return disposeAll(
    watchPresses(),
    // Safari does not focus a clicked button.
    listen(document, 'click', noteClickedControl, true),
    // Apps often remove the opener right after a dialog closes, as when a deletion is confirmed.
    guardFocus(document.documentElement, ({ path }) => {
      if (path[0] === returnedTo?.deref()) return passOn;
      returnedTo = undefined;
      return undefined;
    }),
  );
}

function noteClickedControl(event: Event): void {
  const control = (event.composedPath() as HTMLElement[]).find(node => node.tabIndex >= 0);
  clicked = control && new WeakRef(control);
}

/**
 * Notes the control that is opening the root. Whatever is opened from inside the root falls back to that control once
 * the root is gone.
 */
export function rememberFocus(root: HTMLElement, opener: HTMLElement | null = findOpener()): ReturnFocus {
  const spot = markSpot(opener);
  const goBack = (): boolean => !!opener && opener !== opener.ownerDocument.body && focusSpot(spot);
  const goBackIfGone = (): boolean => !isShown(root) && goBack();
  const stopGuarding = guardFocus(root, () => goBackIfGone);

  return target => {
    stopGuarding();
    if (!hasPage()) return;
    const hasReturned = target === false ? activeElement() === opener : forceFocus(target) || goBack();
    if (!hasReturned) return;
    returnedTo = new WeakRef(activeElement()!);
    markCurrentSpot();
  };
}

/** The control that the user is on: the focused one, or the one just clicked where a click gives no focus. */
export function findOpener(): HTMLElement | null {
  const active = activeElement();
  const control = clicked?.deref();
  return control && contains(active, control) ? control : active;
}
