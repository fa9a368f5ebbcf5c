import { asKeyword } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { ICurrentRoute, ILocationManager, IRouter, IRouterEvents, type RouteNode } from '@aurelia/router';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { ShownRoute } from './shown-route.ts';

/** Keeps a link's `aria-current` true to the route. */
export class Current {
  static readonly $au: CustomAttributeStaticAuDefinition = {
    type: 'custom-attribute',
    name: 'a11y-current',
    defaultProperty: 'match',
    bindables: parsedBindables('a11y-current', { match: asKeyword(['page', 'section'], 'page') }),
  };

  /** With `section`, the link is also `aria-current="true"` on the pages beneath it. */
  match: 'page' | 'section' = 'page';

  private readonly host = resolveHost();
  private readonly router = resolve(IRouter);
  private readonly events = resolve(IRouterEvents);
  private readonly location = resolve(ILocationManager);
  private readonly route = resolve(ICurrentRoute);
  private readonly shown = resolve(ShownRoute);
  private stop?: Dispose;

  /** @internal */
  attached(): void {
    const update = (): void => this.matchChanged();
    const observer = new MutationObserver(update);
    observer.observe(this.host, { attributeFilter: ['href'] });
    const subscriptions = [
      this.events.subscribe('au:router:navigation-end', update),
      this.events.subscribe('au:router:navigation-cancel', update),
      this.events.subscribe('au:router:navigation-error', () => void afterRender().then(update)),
    ];
    this.stop = disposeAll(
      () => observer.disconnect(),
      ...subscriptions.map(subscription => () => subscription.dispose()),
    );
    update();
  }

  /** @internal */
  unbinding(): void {
    this.stop = void this.stop?.();
  }

  /** @internal */
  matchChanged(): void {
    // During the first navigation the tree shows where the router is going, and it may never arrive.
    if (this.stop && !this.router.isNavigating) setAttribute(this.host, 'aria-current', this.judge());
  }

  private judge(): string | undefined {
    const { root } = this.shown.tree;
    // A cancelled navigation leaves its query and fragment in the tree.
    const { query, url } = this.route;
    const link = this.readLink();
    if (
      !link ||
      !root.children.length ||
      [...link.searchParams].some(([key, value]) => !query.getAll(key).includes(value))
    )
      return undefined;
    if (link.hash && !decode(url).endsWith(decode(link.hash))) return undefined;
    const current = pathsOf(root);
    const paths = link.pathname.split('+').map(normalize);
    if (paths.every(path => current.includes(path))) return 'page';
    return this.match === 'section' && paths.every(path => current.some(other => other.startsWith(`${path}/`)))
      ? 'true'
      : undefined;
  }

  /** Where the link leads, as an address from the app's root. */
  private readLink(): URL | undefined {
    const href = this.host.getAttribute('href');
    const base = new URL(this.location.addBaseHref(''), document.baseURI);
    if (href === null || !URL.canParse(href, document.baseURI)) return undefined;
    const url = new URL(href, document.baseURI);
    const prefix = base.pathname.replace(/\/?$/, '/');
    if (url.origin !== base.origin) return undefined;
    if (this.router.options.useUrlFragmentHash)
      return url.hash ? new URL(`./${url.hash.replace(/^.*#\/|^#/, '')}`, base.origin) : undefined;
    return `${url.pathname}/`.startsWith(prefix)
      ? new URL(`./${url.pathname.slice(prefix.length)}${url.search}${url.hash}`, base.origin)
      : undefined;
  }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Without viewport names and empty segments. */
function normalize(path: string): string {
  return path
    .split('/')
    .map(segment => decode(segment.replace(/@[^/]*$/, '')))
    .filter(Boolean)
    .join('/');
}

/** Every path that leads to one of the innermost views, by any of a route's spellings. */
function pathsOf({ children }: RouteNode): string[] {
  return children.flatMap(node => {
    const aliases = Object.keys(node.params).length ? [] : node.context.routeConfigContext.config.path;
    const inner = node.children.length ? pathsOf(node) : [''];
    return [node.instruction!.toUrlComponent(false), ...aliases].flatMap(own =>
      inner.map(rest => normalize(`${own}/${rest}`)),
    );
  });
}
