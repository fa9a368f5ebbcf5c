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
  AppTask.deactivating(DialogLifetime, async lifetime => void (await lifetime.end())),
);

function customize(settings?: ModalDialogSettings): IRegistry {
  return {
    register(container: IContainer) {
      container.register(resources);
      if (!container.has(IDialogService, true)) container.register(DialogConfiguration.customize(() => {}));
      else if (!settings) return;
      // The plugin reads the first settings. Those of a configuration that the app registers later are laid over them.
      container.register(AppTask.creating(() => {
        const [first, ...later] = container.getAll(IDialogGlobalSettings, true);
        Object.assign(first!, { renderer: first!.renderer ?? AccessibleDialogRenderer }, ...later, settings);
      }));
    },
  };
}

export const ModalDialogConfiguration: ModalDialogRegistry = { ...customize(), customize };
