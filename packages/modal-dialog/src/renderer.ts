import { type IDialogController, type IDialogDomRenderer, IDialogGlobalSettings } from '@aurelia/dialog';
import { all, DI, IContainer, type InterfaceSymbol, optional, resolve } from '@aurelia/kernel';
import { type AccessibleDialogDom, type AccessibleDialogOptions, mergeOptions } from './options.ts';
import { withoutGlobalOptions } from './plugin-adapter.ts';
import { ServiceDialog } from './service-dialog.ts';

/** What `customize` was given. It is kept out of the plugin's settings, which every renderer reads. */
export const IDefaultOptions: InterfaceSymbol<AccessibleDialogOptions> =
  /* @__PURE__ */ DI.createInterface<AccessibleDialogOptions>('IDefaultOptions');

/** Renders the dialogs of `IDialogService` inside an `<a11y-modal-dialog>`. */
export class AccessibleDialogRenderer implements IDialogDomRenderer<AccessibleDialogOptions> {
  private readonly container = resolve(IContainer);
  private readonly defaults = resolve(all(IDefaultOptions, true));
  private readonly global = resolve(optional(IDialogGlobalSettings));

  render(
    parent: HTMLElement,
    controller: IDialogController,
    options: AccessibleDialogOptions = {},
  ): AccessibleDialogDom {
    const globalOptions = this.global?.options as AccessibleDialogOptions | undefined;
    // The app's global options were written for its global renderer.
    const inherited = this.global?.renderer === AccessibleDialogRenderer ? globalOptions : undefined;
    const merged = mergeOptions(...this.defaults, inherited ?? {}, withoutGlobalOptions(options, globalOptions));
    return new ServiceDialog(this.container, parent, controller, merged);
  }
}
