import { IContainer, optional, resolve } from '@aurelia/kernel';
import { AppTask, IAurelia } from '@aurelia/runtime-html';
import type { Dispose } from './events.ts';

/** For a service's constructor: starts something now, ends it when the app stops, and starts it again with the app. */
export function whileAppRuns(start: () => Dispose): void {
  let stop: Dispose | undefined = start();
  (resolve(optional(IAurelia))?.container ?? resolve(IContainer).root).register(
    AppTask.activating(() => void (stop ??= start())),
    AppTask.deactivated(() => (stop = void stop?.())),
  );
}
