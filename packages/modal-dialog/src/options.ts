import { asFlag, asKeyword, warn } from '@aurelia-a11y/core';
import type { IDialogDom } from '@aurelia/dialog';
import type { DialogDismiss, ModalDialog } from './modal-dialog.ts';
import type { OverlayStyle } from './overlay-style.ts';

export interface AccessibleDialogDom extends IDialogDom {
  readonly root: HTMLDialogElement;
  /** Replaces the `overlayStyle` option. */
  setOverlayStyle(style: OverlayStyle): void;
}

export type Bindable =
  | 'title'
  | 'description'
  | 'alert'
  | 'dismiss'
  | 'placement'
  | 'initialFocus'
  | 'returnFocus'
  | 'ariaLabel'
  | 'ariaLabelledby'
  | 'ariaDescribedby';

export interface AccessibleDialogOptions extends Partial<Pick<ModalDialog, Bindable>> {
  /** As for the standard renderer. It stands for `dismiss`, where `closerequest` is `escape`. */
  closedby?: 'any' | 'closerequest' | 'none';
  /** As for the standard renderer, but true by default. False leaves the page usable. */
  modal?: boolean;
  /** As for the standard renderer: CSS declarations for the backdrop. */
  overlayStyle?: OverlayStyle;
  /** Animates the opening, in place of the stylesheet. `open()` waits for its promise. */
  show?: (dom: AccessibleDialogDom) => unknown;
  /** Animates the closing, in place of the stylesheet. The dialog is removed once its promise settles. */
  hide?: (dom: AccessibleDialogDom) => unknown;
}

const classicOptions = ['lock', 'keyboard', 'overlayDismiss', 'mouseEvent', 'startingZIndex'];

/** Lays each set of options over those before it. */
export function mergeOptions(...sets: AccessibleDialogOptions[]): AccessibleDialogOptions {
  const merged: AccessibleDialogOptions = {};
  for (const options of sets) {
    const dismiss = options.dismiss ?? readClosedBy(options.closedby) ?? merged.dismiss;
    Object.assign(merged, options, { dismiss });
  }
  merged.modal = asFlag(true)(merged.modal, 'modal');
  // A press on a page that can be used is no wish to close the dialog.
  if (!merged.modal) merged.dismiss ??= 'escape';
  const stray = classicOptions.find(name => name in merged);
  if (stray) warn(`${stray} is an option of the classic dialog renderer. Remove it, or use dismiss.`);
  return merged;
}

function readClosedBy(input: unknown): DialogDismiss | undefined {
  const closedBy = asKeyword(['any', 'closerequest', 'none'])(input, 'closedby');
  return closedBy === 'closerequest' ? 'escape' : closedBy;
}
