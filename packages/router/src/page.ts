import { contains } from '@aurelia-a11y/core';
import type { RouteNode, RouteTree } from '@aurelia/router';
import { configOf, controllerOf, elementOf } from './router-adapter.ts';

/** A routed component on screen. */
export interface View {
  node: RouteNode;
  /** Tells one rendering of a component from the next. */
  instance: object | null;
  element: HTMLElement | undefined;
  /** The component and its parameters, so that two spellings of one route are alike. */
  route: string;
}

export function nodesOf(parent: RouteNode): RouteNode[] {
  return parent.children.flatMap(node => [node, ...nodesOf(node)]);
}

/** What a finished navigation shows. */
export class Page {
  /** Outermost first. */
  readonly views: View[];
  readonly path: string;
  readonly query: string;
  readonly fragment: string;

  constructor({ root, queryParams, fragment }: RouteTree) {
    this.views = nodesOf(root).map(node => ({
      node,
      instance: controllerOf(node),
      element: elementOf(node),
      route: JSON.stringify([node.component.name, configOf(node).id, node.params]),
    }));
    this.path = this.views.map(view => view.route).join();
    this.query = queryParams.toString();
    this.fragment = fragment ?? '';
  }

  get address(): string {
    return `${this.path}?${this.query}#${this.fragment}`;
  }

  hasViewIn(container: Element | undefined): boolean {
    return this.views.some(view => contains(container, view.element));
  }

  /** The views that were not on the page before. */
  newViews(before: Page | undefined): View[] {
    return this.views.filter(view => !before?.views.some(old => old.instance === view.instance));
  }

  /** The views that differ from the page before, with those that they are nested in. */
  changedViews(before: Page): View[] {
    const hasStayed = (view: View): boolean =>
      before.views.some(old => old.instance === view.instance && old.route === view.route);
    const changed = this.views.filter(view => !hasStayed(view)).map(view => view.node);
    return this.views.filter(({ node }) => [node, ...nodesOf(node)].some(inner => changed.includes(inner)));
  }
}
