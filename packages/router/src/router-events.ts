import type { Dispose } from '@aurelia-a11y/core/internal';
import type { IRouterEvents, NavigationStartEvent } from '@aurelia/router';

interface NavigationListeners {
  start?: (event: NavigationStartEvent) => void;
  end?: () => void;
  cancel?: () => void;
  error?: () => void;
}

export function onNavigation(events: IRouterEvents, listeners: NavigationListeners): Dispose {
  const subscriptions = [
    events.subscribe('au:router:navigation-start', event => listeners.start?.(event)),
    events.subscribe('au:router:navigation-end', () => listeners.end?.()),
    events.subscribe('au:router:navigation-cancel', () => listeners.cancel?.()),
    events.subscribe('au:router:navigation-error', () => listeners.error?.()),
  ];
  return () => subscriptions.forEach(subscription => subscription.dispose());
}
