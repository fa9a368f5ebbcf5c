import { warn } from '@aurelia-a11y/core';
import { listen } from '@aurelia-a11y/core/internal';
import { findOpener } from '@aurelia-a11y/focus/internal';
import type { DialogCloseResult, DialogError, IDialogComponent, IDialogController, IDialogDom, IDialogDomRenderer } from '@aurelia/dialog';
import { IContainer, resolve } from '@aurelia/kernel';
import { Controller, CustomElement, registerHostNode } from '@aurelia/runtime-html';
import { DialogLifetime } from './lifetime.ts';
import { type CloseDetail, ModalDialog } from './modal-dialog.ts';

export interface AccessibleDialogDom extends IDialogDom {
  readonly root: HTMLDialogElement;
}

type Bindable = 'title' | 'description' | 'alert' | 'dismiss' | 'placement' | 'initialFocus' | 'returnFocus' | 'ariaLabel' | 'ariaLabelledby' | 'ariaDescribedby';

export interface AccessibleDialogOptions extends Partial<Pick<ModalDialog, Bindable>> {
  /** Animates the opening, in place of the stylesheet. `open()` waits for its promise. */
  show?(dom: AccessibleDialogDom): unknown;
  /** Animates the closing, in place of the stylesheet. The dialog is removed once its promise settles. */
  hide?(dom: AccessibleDialogDom): unknown;
}

/** Renders the dialogs of `IDialogService` inside an `<a11y-modal-dialog>`. */
export class AccessibleDialogRenderer implements IDialogDomRenderer<AccessibleDialogOptions> {
  private readonly container = resolve(IContainer);
  private readonly lifetime = resolve(DialogLifetime);

  render(parent: HTMLElement, controller: IDialogController, options: AccessibleDialogOptions = {}): AccessibleDialogDom {
    const { lifetime } = this;
    const host = parent.appendChild(document.createElement('a11y-modal-dialog'));
    const container = this.container.createChild();
    registerHostNode(container, host);
    const element = container.invoke(ModalDialog);
    const view = Controller.$el(container, element, host, null);
    for (const key in view.definition.bindables) if (key in options && key !== 'open') Reflect.set(element, key, options[key as Bindable]);
    element.composer = { context: parent === document.body ? findOpener() : host, abandon };
    // The plugin composes the content before it shows it.
    element.isRendered = true;
    void view.activate(view, null);

    let stage: 'composing' | 'shown' | 'hidden' = 'composing';
    let stopWaiting: (value?: unknown) => void;
    const over = new Promise(done => (stopWaiting = done));

    /** An animation that fails, or whose element is gone, must not strand the plugin's promises. */
    async function animate(name: 'show' | 'hide'): Promise<void> {
      const run = async (): Promise<unknown> => options[name]?.(dom);
      dom.root.style.animation = options[name] ? 'none' : '';
      element.open = name === 'show';
      const settled = element.settle();
      const animated = (element.open ? settled.then(run) : run()).catch((error?: Error) => {
        if (error?.name !== 'AbortError') warn(`The ${name} option of a dialog failed. Correct it.`, error);
      });
      await Promise.race([Promise.all([settled, animated]), over]);
    }

    /** Closes it without asking `canDeactivate`, since what it belongs to is going. */
    function abandon(): Promise<unknown> | undefined {
      if (stage === 'composing') return undefined;
      const component = CustomElement.for<IDialogComponent<unknown>>(dom.contentHost).viewModel;
      const guard = component.canDeactivate;
      const cancel = controller.cancel.bind(controller);
      const force = (): Promise<DialogCloseResult<'cancel'>> => {
        component.canDeactivate = undefined;
        const closing = cancel();
        component.canDeactivate = guard;
        return closing;
      };
      stopWaiting();
      // The first try only joins a closing that is under way, which the guard may yet refuse.
      const closed = force().then(force, force);
      // `closeAll` runs next when the app stops, and throws at a refusal.
      controller.cancel = () => closed;
      return closed;
    }

    const stopListening = listen(host, 'a11y-close', event => {
      const { reason, value } = (event as CustomEvent<CloseDetail>).detail;
      event.preventDefault();
      (reason === 'form' ? controller.ok(value) : controller.cancel()).catch((error?: DialogError<unknown>) => {
        // With `rejectOnCancel`, a refusal rejects.
        if (!error?.wasCancelled) reportError(error);
      });
    });

    const dom: AccessibleDialogDom = {
      root: element.dialog!,
      contentHost: element.body,
      show() {
        // The content may have closed it while attaching.
        if (stage === 'hidden') return undefined;
        stage = 'shown';
        return lifetime.isOver ? void abandon() : animate('show');
      },
      hide() {
        stage = 'hidden';
        return animate('hide');
      },
      dispose() {
        stage = 'hidden';
        lifetime.closers.delete(abandon);
        stopListening();
        stopWaiting();
        void view.deactivate(view, null);
        host.remove();
      },
    };
    lifetime.closers.add(abandon);
    return dom;
  }
}
