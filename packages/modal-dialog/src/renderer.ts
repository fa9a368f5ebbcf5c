import { afterRender, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { findOpener } from '@aurelia-a11y/focus/internal';
import type { DialogError, IDialogComponent, IDialogController, IDialogDom, IDialogDomRenderer } from '@aurelia/dialog';
import { IContainer, resolve } from '@aurelia/kernel';
import { Controller, CustomElement, registerHostNode } from '@aurelia/runtime-html';
import { DialogLifetime } from './lifetime.ts';
import { type CloseDetail, ModalDialog } from './modal-dialog.ts';

export interface AccessibleDialogDom extends IDialogDom {
  readonly root: HTMLDialogElement;
}

type Bindable =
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

/** Renders the dialogs of `IDialogService` inside an `<a11y-modal-dialog>`. */
export class AccessibleDialogRenderer implements IDialogDomRenderer<AccessibleDialogOptions> {
  readonly #container = resolve(IContainer);

  render(
    parent: HTMLElement,
    controller: IDialogController,
    options: AccessibleDialogOptions = {},
  ): AccessibleDialogDom {
    const host = document.createElement('a11y-modal-dialog');
    const container = registerHostNode(this.#container.createChild(), host);
    const lifetime = container.get(DialogLifetime);
    const element = container.invoke(ModalDialog);
    const view = Controller.$el(container, element, host, null);
    for (const key in view.definition.bindables) Reflect.set(element, key, options[key as Bindable]);
    element.composer = { context: parent === document.body ? findOpener() : host, abandon };
    // The view exists from the start, since the plugin composes the content before it shows it.
    element.isRendered = true;
    element.open = false;
    parent.append(host);
    void view.activate(view, null);

    let isClosing: boolean;
    let stopWaiting: (value?: unknown) => void;
    const over = new Promise(done => (stopWaiting = done));

    /** An animation that fails, or whose element is gone, must not strand the plugin's promises. */
    async function animate(open: boolean, animation: AccessibleDialogOptions['show']): Promise<void> {
      dom.root.style.animation = animation ? 'none' : '';
      element.open = open;
      const settled = element.settle();
      const animated = afterRender()
        .then(() => animation?.(dom))
        .catch((error?: Error) => error?.name === 'AbortError' || reportError(error));
      await Promise.race([Promise.all([settled, animated]), over]);
    }

    /** Closes it without asking `canDeactivate`, since what it belongs to is going. */
    function abandon(): Promise<unknown> {
      const component = CustomElement.for<IDialogComponent<unknown>>(dom.contentHost).viewModel;
      const { canDeactivate } = component;
      const cancel = controller.cancel.bind(controller);
      component.canDeactivate = undefined;
      stopWaiting();
      // The first try only joins a closing that is under way, which the guard may yet refuse.
      const closed = cancel()
        .then(cancel, cancel)
        .finally(() => (component.canDeactivate = canDeactivate));
      // `closeAll` runs next when the app stops, and throws at a refusal.
      controller.cancel = () => closed;
      return closed;
    }

    const stopListening = listen(host, 'a11y-close', event => {
      const { reason, value } = (event as CustomEvent<CloseDetail>).detail;
      event.preventDefault();
      // With `rejectOnCancel`, a refusal rejects.
      (reason === 'form' ? controller.ok(value) : controller.cancel()).catch(
        (error?: DialogError<unknown>) => error?.wasCancelled || reportError(error),
      );
    });

    const dom: AccessibleDialogDom = {
      root: element.dialog!,
      contentHost: element.body,
      async show() {
        // The content may have closed it while attaching.
        if (isClosing) return;
        lifetime.dialogs.add(abandon);
        await (lifetime.isOver ? abandon() : animate(true, options.show));
      },
      hide() {
        isClosing = true;
        return animate(false, options.hide);
      },
      dispose: disposeAll(stopListening, stopWaiting!, () => {
        isClosing = true;
        lifetime.dialogs.delete(abandon);
        void view.deactivate(view, null);
        host.remove();
      }),
    };
    return dom;
  }
}
