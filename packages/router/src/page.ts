import type { RouteNode, RouteTree } from '@aurelia/router';

/** What a finished navigation shows. */
export interface Page {
  path: string;
  query: string;
  fragment: string;
  /** Each routed component's element with its path, outermost first. */
  views: Map<HTMLElement | undefined, string>;
}

export function nodesOf(parent: RouteNode): RouteNode[] {
  return parent.children.flatMap(node => [node, ...nodesOf(node)]);
}

export function viewOf(node: RouteNode): HTMLElement | undefined {
  return node.context.vpa.currentController?.host;
}

export function readPage({ root, queryParams, fragment }: RouteTree): Page {
  const nodes = nodesOf(root);
  return {
    // By component and parameters, so that two spellings of one route are one page.
    path: JSON.stringify(
      nodes.map(node => [node.component.name, node.context.routeConfigContext.config.id, node.params]),
    ),
    query: queryParams.toString(),
    fragment: fragment ?? '',
    views: new Map(
      nodes.map(node => [viewOf(node), JSON.stringify([node.context.routeConfigContext.config.id, node.params])]),
    ),
  };
}

export function addressOf({ path, query, fragment }: Page): string {
  return `${path}?${query}#${fragment}`;
}

/** The routes that differ from the page before, each after those that it is nested in. A sibling viewport that stayed as it was has no say. */
export function changedNodes(parent: RouteNode, before: Page, after: Page): RouteNode[] {
  return parent.children.flatMap(node => {
    const inner = changedNodes(node, before, after);
    const view = viewOf(node);
    return inner.length || before.views.get(view) !== after.views.get(view) ? [node, ...inner] : [];
  });
}
