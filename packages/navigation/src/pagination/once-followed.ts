import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import type { IEventAggregator } from '@aurelia/kernel';

/**
 * Calls back once the link that is being clicked has been followed, which a router's guard may delay or refuse.
 * The router's events are heard by name, so that an app without it need not install it.
 */
export function onceFollowed(events: IEventAggregator, onFollowed: () => void): Dispose {
  const timer = setTimeout(finish);
  const stop = disposeAll(
    () => clearTimeout(timer),
    onNavigation('start', () => clearTimeout(timer)),
    onNavigation('end', finish),
    onNavigation('cancel', () => stop()),
    onNavigation('error', () => stop()),
  );

  function onNavigation(step: string, listener: () => void): Dispose {
    const subscription = events.subscribe(`au:router:navigation-${step}`, listener);
    return () => subscription.dispose();
  }

  function finish(): void {
    stop();
    onFollowed();
  }

  return stop;
}
