// What this package needs of Aurelia's router beyond its documented API. test/router-adapter.test.ts pins each piece.
import type { IRouter, RouteConfig, RouteNode, RouteTree } from '@aurelia/router';
import type { ICustomElementController } from '@aurelia/runtime-html';

/** The tree of the navigation that is ending. No event carries it, and `router.routeTree` may be a waiting one's. */
export function endingTree(router: IRouter): RouteTree {
  return router.currentTr.routeTree;
}

/** Whether the navigation that is being cancelled led to an unknown route, for which there is no error event. */
export function isUnknownRoute(router: IRouter): boolean {
  return router.currentTr.erredWithUnknownRoute;
}

export function configOf(node: RouteNode): RouteConfig {
  return node.context.routeConfigContext.config;
}

/** The routes among which the node's was chosen, but for lazy ones that have not loaded. */
export function siblingConfigsOf(node: RouteNode): RouteConfig[] {
  const routes = node.context.routeConfigContext.parent?.childRoutes ?? [];
  return routes.filter((route): route is RouteConfig => !(route instanceof Promise));
}

/** The routed component that stands in the node's viewport. */
export function controllerOf(node: RouteNode): ICustomElementController | null {
  return node.context.vpa.currentController;
}

/** The element that holds the node's view. For a containerless one that is its viewport, which holds nothing else. */
export function elementOf(node: RouteNode): HTMLElement | undefined {
  const controller = controllerOf(node);
  return controller?.location ? node.context.vpa.hostController.host : controller?.host;
}
