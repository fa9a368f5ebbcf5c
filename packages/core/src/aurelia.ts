import { IContainer, type IRegistry, optional, resolve } from '@aurelia/kernel';
import { queueTask } from '@aurelia/runtime';
import { AppTask, IAurelia, type PartialBindableDefinition } from '@aurelia/runtime-html';
import type { Dispose } from './events.ts';
import type { Parser } from './parse.ts';

let rendering: Promise<void> | undefined;

/**
 * Resolves once Aurelia has written its queued changes to the DOM. `tasksSettled()` would also wait for the app's timers.
 * Callers share one task, since Aurelia takes 10,000 of them for a deadlock.
 */
export function afterRender(): Promise<void> {
  return (rendering ??= new Promise(done => queueTask(() => done((rendering = undefined)))));
}

/** A resource's `bindables`, each read by its parser. Those named last bind both ways. */
export function parsedBindables(
  resource: string,
  parsers: Record<string, Parser<unknown>>,
  ...twoWay: string[]
): Record<string, Omit<PartialBindableDefinition, 'name'>> {
  return Object.fromEntries(Object.entries(parsers).map(([property, parse]) => {
    const name = `${property.replace(/[A-Z]/g, '-$&').toLowerCase()} of ${resource}`;
    return [property, { set: (input: unknown) => parse(input, name), mode: twoWay.includes(property) ? 'twoWay' : 'toView' }];
  }));
}

/** A registry that acts once in each container, since Aurelia complains of a resource that is registered twice. */
export function createRegistry(...parts: unknown[]): IRegistry {
  const served = new WeakSet<IContainer>();
  return {
    register(container) {
      if (!served.has(container)) container.register(...parts);
      served.add(container);
    },
  };
}

/** For a service's constructor: starts something now, ends it when the app stops, and starts it again with the app. */
export function whileAppRuns(start: () => Dispose): void {
  let stop: Dispose | undefined = start();
  (resolve(optional(IAurelia))?.container ?? resolve(IContainer).root).register(
    AppTask.activating(() => void (stop ??= start())),
    AppTask.deactivated(() => (stop = void stop?.())),
  );
}
