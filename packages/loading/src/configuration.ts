import { createRegistry } from '@aurelia-a11y/core/internal';
import { type IRegistry, Registration } from '@aurelia/kernel';
import { Busy } from './busy.ts';
import { Pending } from './pending.ts';
import { Progress } from './progress.ts';
import { ILoadingSettings, type LoadingSettings, parseSettings } from './settings.ts';

const resources = /* @__PURE__ */ createRegistry(Busy, Pending, Progress);

export const LoadingConfiguration: IRegistry & { customize(settings: LoadingSettings): IRegistry } = {
  register: container => container.register(resources),
  customize: settings => createRegistry(resources, Registration.instance(ILoadingSettings, parseSettings(settings))),
};
