import type { IDialogController, IDialogDomRenderer } from '@aurelia/dialog';
import { IContainer, resolve } from '@aurelia/kernel';
import type { AccessibleDialogDom, AccessibleDialogOptions } from './options.ts';
import { ServiceDialog } from './service-dialog.ts';

/** Renders the dialogs of `IDialogService` inside an `<a11y-modal-dialog>`. */
export class AccessibleDialogRenderer implements IDialogDomRenderer<AccessibleDialogOptions> {
  private readonly container = resolve(IContainer);

  render(
    parent: HTMLElement,
    controller: IDialogController,
    options: AccessibleDialogOptions = {},
  ): AccessibleDialogDom {
    return new ServiceDialog(this.container, parent, controller, options);
  }
}
