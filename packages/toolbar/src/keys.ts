import { type Dispose, disposeAll, isTab, listen, matches } from '@aurelia-a11y/core/internal';
import { fieldUsesKey, findItem, isTextField, itemForKey, type ItemTest } from '@aurelia-a11y/focus/internal';
import { isInBar } from './controls.ts';

type Orientation = 'horizontal' | 'vertical';

/** These need all four arrows. Their caret, if they have one, does not tell when it is at an end. */
const needsArrows =
  '[type=range],[role=slider],[type=email],[type^=date],[type=time],[type=month],[type=week],' +
  '[role=combobox][aria-expanded=true]';
const needsUpAndDown = 'select,[type=number],[list],[role=combobox],[role=listbox],.a11y-control-input';
const menuButton = '[aria-haspopup=menu]';

/** Moves focus between a toolbar's controls, by the keys that the focused one does not need. */
export function listenForKeys(
  toolbar: HTMLElement,
  isReachable: ItemTest,
  settings: { readonly orientation: Orientation },
): Dispose {
  function destinationOf(event: KeyboardEvent, from: HTMLElement): HTMLElement | undefined {
    const { orientation } = settings;
    if (!holdsArrows(from, orientation)) {
      // A key that is held down to move the caret must not run on out of the field.
      const isUsed = fieldUsesKey(from, event) || (event.repeat && isTextField(from));
      return isUsed ? undefined : itemForKey(event, toolbar, isReachable, from, orientation);
    }
    // No arrow leads past this control, so Tab does.
    const next = isTab(event) ? findItem(toolbar, isReachable, from, event.shiftKey) : undefined;
    if (next) event.preventDefault();
    return next;
  }

  function onKeydown(event: KeyboardEvent): void {
    const from = targetOf(event);
    if (!event.defaultPrevented && isInBar(toolbar, from)) destinationOf(event, from)?.focus();
  }

  /** In a column, Up and Down must pass a menu button, which would take them to open. */
  function beforeControl(event: KeyboardEvent): void {
    if (matches(targetOf(event), menuButton)) onKeydown(event);
  }

  return disposeAll(listen(toolbar, 'keydown', beforeControl, true), listen(toolbar, 'keydown', onKeydown));
}

function targetOf(event: Event): HTMLElement {
  return event.composedPath()[0] as HTMLElement;
}

/** Whether the control always needs the arrows that run along the toolbar. */
function holdsArrows(control: HTMLElement, orientation: Orientation): boolean {
  if (control.isContentEditable || matches(control, needsArrows)) return true;
  return orientation === 'vertical' && matches(control, needsUpAndDown);
}
