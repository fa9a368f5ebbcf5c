import { afterRender, type Dispose, disposeAll, hasPage, listen } from '@aurelia-a11y/core/internal';
import { findOpener } from '@aurelia-a11y/focus/internal';
import type { DialogError, IDialogController } from '@aurelia/dialog';
import type { IContainer } from '@aurelia/kernel';
import { Controller, registerHostNode } from '@aurelia/runtime-html';
import type { Composer } from './composer.ts';
import { DialogLifetime } from './lifetime.ts';
import { type CloseDetail, ModalDialog } from './modal-dialog.ts';
import type { AccessibleDialogDom, AccessibleDialogOptions, Bindable } from './options.ts';
import { type OverlayStyle, styleOverlay } from './overlay-style.ts';
import { cancelUnguarded } from './plugin-adapter.ts';

/** One dialog of `IDialogService`: an `<a11y-modal-dialog>` that the plugin fills, shows and hides. */
export class ServiceDialog implements AccessibleDialogDom, Composer {
  readonly root: HTMLDialogElement;
  readonly contentHost: HTMLElement;
  readonly context: Element | null;
  readonly hasOwnExit: boolean;
  readonly isModal: boolean;

  private readonly controller: IDialogController;
  private readonly options: AccessibleDialogOptions;
  private readonly lifetime: DialogLifetime;
  private readonly element: ModalDialog;
  private readonly removeElement: Dispose;
  private removeOverlayStyle?: Dispose;
  private isClosing = false;
  private stopWaiting?: () => void;
  /** Resolves once animations are no longer worth waiting for. */
  private readonly whenOver = new Promise<void>(done => {
    this.stopWaiting = done;
  });

  constructor(
    parentContainer: IContainer,
    parent: HTMLElement,
    controller: IDialogController,
    options: AccessibleDialogOptions,
  ) {
    const host = parent.ownerDocument.createElement('a11y-modal-dialog');
    const container = registerHostNode(parentContainer.createChild(), host);
    this.controller = controller;
    this.options = options;
    this.lifetime = container.get(DialogLifetime);
    this.context = hasPage() && parent === document.body ? findOpener() : host;
    this.hasOwnExit = !!options.hide;
    this.isModal = options.modal !== false;

    const element = container.invoke(ModalDialog);
    const view = Controller.$el(container, element, host, null);
    for (const key in view.definition.bindables) Reflect.set(element, key, options[key as Bindable]);
    element.composer = this;
    // The view exists from the start, since the plugin composes the content before it shows it.
    element.isRendered = true;
    element.open = false;
    parent.append(host);
    void view.activate(view, null);

    this.element = element;
    this.root = host.querySelector('dialog')!;
    this.contentHost = host.querySelector('.a11y-dialog-body')!;
    this.removeElement = disposeAll(
      listen(host, 'a11y-close', event => this.onCloseRequest(event as CustomEvent<CloseDetail>)),
      () => {
        void view.deactivate(view, null);
        host.remove();
      },
    );
    if (options.overlayStyle) this.setOverlayStyle(options.overlayStyle);
  }

  setOverlayStyle(style: OverlayStyle): void {
    this.removeOverlayStyle?.();
    this.removeOverlayStyle = styleOverlay(this.root, style);
  }

  async show(): Promise<void> {
    // The content may have closed it while attaching.
    if (this.isClosing) return;
    this.lifetime.dialogs.add(this);
    if (this.lifetime.isOver) await this.abandon();
    else await this.change(true, this.options.show);
  }

  hide(): Promise<void> {
    this.isClosing = true;
    return this.change(false, this.options.hide);
  }

  abandon(): Promise<unknown> {
    this.stopWaiting?.();
    return cancelUnguarded(this.controller, this.contentHost);
  }

  dispose(): void {
    this.isClosing = true;
    this.stopWaiting?.();
    this.lifetime.dialogs.delete(this);
    this.removeOverlayStyle?.();
    this.removeElement();
  }

  /** An animation that fails, or whose element is gone, must not strand the plugin's promises. */
  private async change(isOpen: boolean, animation: AccessibleDialogOptions['show']): Promise<void> {
    this.root.style.animation = animation ? 'none' : '';
    this.element.open = isOpen;
    const settled = this.element.settle();
    const animated = afterRender()
      .then(() => animation?.(this))
      .catch((error?: Error) => {
        if (error?.name !== 'AbortError') reportError(error);
      });
    await Promise.race([Promise.all([settled, animated]), this.whenOver]);
  }

  private onCloseRequest(event: CustomEvent<CloseDetail>): void {
    const { reason, value } = event.detail;
    event.preventDefault();
    const closing = reason === 'form' ? this.controller.ok(value) : this.controller.cancel();
    closing.catch((error?: DialogError<unknown>) => {
      // With `rejectOnCancel`, a refusal rejects.
      if (!error?.wasCancelled) reportError(error);
    });
  }
}
