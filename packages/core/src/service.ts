import { IContainer, optional, resolve } from '@aurelia/kernel';
import { AppTask, IAurelia } from '@aurelia/runtime-html';
import type { Dispose } from './events.ts';
import { hasPage } from './platform.ts';

/**
 * For a service's constructor: starts something now, ends it when the app stops, and starts it again with the app.
 * On a server it starts nothing.
 */
export function whileAppRuns(start: () => Dispose): void {
  if (!hasPage()) return;
  let stop: Dispose | undefined = start();
  const appContainer = resolve(optional(IAurelia))?.container ?? resolve(IContainer).root;
  appContainer.register(
    AppTask.activating(() => {
      stop ??= start();
    }),
    AppTask.deactivated(() => {
      stop?.();
      stop = undefined;
    }),
  );
}
