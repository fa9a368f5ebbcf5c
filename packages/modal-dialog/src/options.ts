import type { IDialogDom } from '@aurelia/dialog';
import type { ModalDialog } from './modal-dialog.ts';

export interface AccessibleDialogDom extends IDialogDom {
  readonly root: HTMLDialogElement;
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
  /** Animates the opening, in place of the stylesheet. `open()` waits for its promise. */
  show?: (dom: AccessibleDialogDom) => unknown;
  /** Animates the closing, in place of the stylesheet. The dialog is removed once its promise settles. */
  hide?: (dom: AccessibleDialogDom) => unknown;
}
