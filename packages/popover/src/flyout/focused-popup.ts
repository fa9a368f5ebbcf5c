import { activeElement, contains } from '@aurelia-a11y/core';
import { disposeAll, matchesState } from '@aurelia-a11y/core/internal';
import {
  belongsTo,
  focusNear,
  forceFocus,
  guardFocus,
  type ItemTest,
  rememberFocus,
  tryFocus,
} from '@aurelia-a11y/focus/internal';
import { finishClosing } from '../popup/closing.ts';
import { position, type PositionOptions } from '../popup/position.ts';
import { type PopupOptions, showPopup } from '../popup/show-popup.ts';
import { onFocusLeaving } from './focus-leaving.ts';
import { Landing } from './landing.ts';
import { focusOnceEnabled, leaveDisabledFieldset } from './leave-fieldset.ts';

export interface FocusedPopupOptions extends PopupOptions {
  /** The control that focus goes back to. */
  opener: HTMLElement;
  /** Holds the popup, and whatever else focus may rest on while it is open. */
  scope: HTMLElement;
  /** The controls that focus may move to when the focused one goes. */
  isStop?: ItemTest;
  /** Focus has moved on from the scope. */
  onBlur(): void;
}

interface Showing {
  options: FocusedPopupOptions;
  hide(keepsScroll: boolean): void;
}

/** A popup that holds focus while it shows, and then gives it back. The element needs a parent of its own. */
export class FocusedPopup {
  readonly element: HTMLElement;

  private readonly landing = new Landing();
  private showing?: Showing;

  constructor(element: HTMLElement) {
    this.element = element;
  }

  get isShown(): boolean {
    return !!this.showing;
  }

  /** One that is open inside it. Hiding the popup would leave the page inert behind a dialog that nobody can see. */
  get nativeModal(): HTMLDialogElement | undefined {
    return [...this.element.querySelectorAll('dialog')].find(dialog => matchesState(dialog, ':modal'));
  }

  /** The caller then moves focus into it. */
  show(options: FocusedPopupOptions): void {
    const { element } = this;
    const stopGuarding = guardFocus(
      element,
      spot => () => focusNear(spot, element, options.isStop) || tryFocus(element),
    );
    const returnFocus = planReturn(element, options.opener);
    const holder = element.parentElement!;
    const moveBack = leaveDisabledFieldset(holder, options.opener);
    this.landing.fill(holder);
    const hidePopup = showPopup(element, options);
    const stopWatching = disposeAll(
      onFocusLeaving(options.scope, element, () => options.onBlur()),
      stopGuarding,
    );

    this.showing = {
      options,
      hide(keepsScroll) {
        stopWatching();
        returnFocus(keepsScroll);
        hidePopup();
        if (!moveBack) return;
        finishClosing(element);
        moveBack();
        void focusOnceEnabled(options.opener);
      },
    };
  }

  reposition(changes: Partial<PositionOptions>): void {
    if (this.showing) void position(this.element, Object.assign(this.showing.options, changes));
  }

  /** With `keepsScroll`, the page stays where the user has scrolled it, even if the opener is out of sight. */
  hide(keepsScroll: boolean): void {
    const { showing } = this;
    if (!showing) return;
    this.showing = undefined;
    showing.hide(keepsScroll);
    this.landing.emptySoon();
  }

  /** Ends what lingers after `hide`. */
  dispose(): void {
    finishClosing(this.element);
    this.landing.empty();
  }
}

/** The result takes focus back to the opener, unless the user has put it elsewhere. */
function planReturn(popup: HTMLElement, opener: HTMLElement): (keepsScroll: boolean) => void {
  const returnFocus = rememberFocus(popup, opener);
  return keepsScroll => {
    const active = activeElement();
    // A press on the background leaves focus on an ancestor.
    const isUnclaimed = active === opener || belongsTo(popup, active) || contains(active, popup);
    if (isUnclaimed && keepsScroll) forceFocus(opener, { preventScroll: true });
    const isDone = !isUnclaimed || (keepsScroll && activeElement() === opener);
    returnFocus(isDone ? false : opener);
  };
}
