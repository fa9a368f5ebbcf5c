import { whileAppRuns } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { IRouter, IRouterEvents, type RouteTree } from '@aurelia/router';
import { endingTree } from './router-adapter.ts';
import { onNavigation } from './router-events.ts';

/**
 * Keeps the tree of the last navigation that ended. The router's own `routeTree` is no record of what is on screen:
 * it runs ahead while a navigation waits, and stays on the old page if that one waited behind a refused one.
 */
export class ShownRoute {
  private readonly router = resolve(IRouter);
  private ended?: RouteTree;

  constructor() {
    const events = resolve(IRouterEvents);
    whileAppRuns(() => {
      const stopListening = onNavigation(events, {
        end: () => {
          this.ended = endingTree(this.router);
        },
      });
      return () => {
        stopListening();
        this.ended = undefined;
      };
    });
  }

  get tree(): RouteTree {
    return this.ended ?? this.router.routeTree;
  }
}
