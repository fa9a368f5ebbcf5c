import { activeElement, contains, isShown } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { focusSpot, guardFocus, markSpot } from './guard-focus.ts';
import { forceFocus } from '../focusing/try-focus.ts';

/** Call it once, on closing. Focus goes to the target, else the opener, else near where the opener was. `false` leaves focus alone. */
export type ReturnFocus = (target?: HTMLElement | null | false) => void;

let clicked: WeakRef<HTMLElement> | undefined;
let returnedTo: WeakRef<Element> | undefined;

/** Must run from before anything opens. `ILayerStack` runs it for the life of the app. */
export function watchOpeners(): Dispose {
  return disposeAll(
    // Safari does not focus a clicked button.
    listen(
      document,
      'click',
      event => {
        const control = (event.composedPath() as HTMLElement[]).find(node => node.tabIndex >= 0);
        clicked = control && new WeakRef(control);
      },
      true,
    ),
    // Apps often remove the opener right after a dialog closes, as when a deletion is confirmed.
    guardFocus(document.documentElement, ({ path }) =>
      path[0] === returnedTo?.deref() ? () => false : (returnedTo = undefined),
    ),
  );
}

/** Notes the control that is opening the root. Whatever is opened from inside the root falls back to that control once the root is gone. */
export function rememberFocus(root: HTMLElement, opener: HTMLElement | null = findOpener()): ReturnFocus {
  const spot = markSpot(opener);
  const goBack = (): boolean => !!opener && opener !== document.body && focusSpot(spot);
  const stopGuarding = guardFocus(root, () => () => !isShown(root) && goBack());

  return target => {
    stopGuarding();
    if (target === false || !(forceFocus(target) || goBack())) return;
    returnedTo = new WeakRef(activeElement()!);
    // A guard on the focused element has the spot marked afresh.
    guardFocus(activeElement()!, () => undefined)();
  };
}

/** The control that the user is on: the focused one, or the one just clicked where a click gives no focus. */
export function findOpener(): HTMLElement | null {
  const active = activeElement();
  const control = clicked?.deref();
  return control && contains(active, control) ? control : active;
}
