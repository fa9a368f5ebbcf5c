import { createRegistry } from '@aurelia-a11y/core/internal';
import { type IRegistry, Registration } from '@aurelia/kernel';
import { IToastSettings, parseSettings, type ToastSettings } from './settings.ts';
import { IToasts } from './toasts.ts';

const service = /* @__PURE__ */ createRegistry(IToasts);

export const ToastConfiguration: IRegistry & { customize(settings: ToastSettings): IRegistry } = {
  register: container => container.register(service),
  customize: settings => createRegistry(service, Registration.instance(IToastSettings, parseSettings(settings))),
};
