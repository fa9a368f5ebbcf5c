import { createRegistry } from '@aurelia-a11y/core/internal';
import { DialogConfiguration, IDialogService } from '@aurelia/dialog';
import { type IContainer, type IRegistry, Registration } from '@aurelia/kernel';
import { AppTask } from '@aurelia/runtime-html';
import { DialogLifetime } from './lifetime.ts';
import { ModalDialog } from './modal-dialog.ts';
import type { AccessibleDialogOptions } from './options.ts';
import { mergeGlobalSettings } from './plugin-adapter.ts';
import { AccessibleDialogRenderer, IDefaultOptions } from './renderer.ts';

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
      container.register(resources, Registration.instance(IDefaultOptions, settings?.options ?? {}));
      if (!container.has(IDialogService, true)) container.register(DialogConfiguration.customize(() => {}));
      container.register(
        AppTask.creating(() => {
          const global = mergeGlobalSettings(container);
          global.renderer ??= AccessibleDialogRenderer;
          global.rejectOnCancel = settings?.rejectOnCancel ?? global.rejectOnCancel;
        }),
      );
    },
  };
}

export const ModalDialogConfiguration: ModalDialogRegistry = { ...customize(), customize };
