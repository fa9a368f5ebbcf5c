import { createRegistry } from '@aurelia-a11y/core/internal';
import { DialogConfiguration, IDialogGlobalSettings, IDialogService } from '@aurelia/dialog';
import type { IContainer, IRegistry } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import { DialogLifetime } from './lifetime.ts';
import { ModalDialog } from './modal-dialog.ts';
import { type AccessibleDialogOptions, AccessibleDialogRenderer } from './renderer.ts';

/** Defaults for the dialogs that `IDialogService` opens. */
export interface ModalDialogSettings {
  rejectOnCancel?: boolean;
  options?: AccessibleDialogOptions;
}

export interface ModalDialogRegistry extends IRegistry {
  customize(settings: ModalDialogSettings): IRegistry;
}

const resources = /* @__PURE__ */ createRegistry(
  ModalDialog,
  AppTask.creating(DialogLifetime, () => {}),
  AppTask.deactivating(DialogLifetime, lifetime => lifetime.end()),
);

function customize(settings?: ModalDialogSettings): IRegistry {
  return {
    register(container: IContainer) {
      container.register(
        resources,
        container.has(IDialogService, true) ? {} : DialogConfiguration.customize(() => {}),
        // The plugin reads the first settings. Those of a configuration that the app registers later are laid over them.
        AppTask.creating(() => {
          const [first, ...later] = container.getAll(IDialogGlobalSettings, true);
          first!.renderer ??= AccessibleDialogRenderer;
          Object.assign(first!, ...later, settings);
        }),
      );
    },
  };
}

export const ModalDialogConfiguration: ModalDialogRegistry = { ...customize(), customize };
