import { asKeyword } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  hasPage,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import { ICurrentRoute, ILocationManager, IRouter, IRouterEvents } from '@aurelia/router';
import type { CustomAttributeStaticAuDefinition } from '@aurelia/runtime-html';
import { addressInApp, decode, normalize, pathsOf } from './link-address.ts';
import { onNavigation } from './router-events.ts';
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
    const update = (): void => this.update();
    const stopListening = onNavigation(this.events, {
      end: update,
      cancel: update,
      error: () => {
        void afterRender().then(update);
      },
    });
    const observer = hasPage() ? new MutationObserver(update) : undefined;
    observer?.observe(this.host, { attributes: true, attributeFilter: ['href'] });
    this.stop = () => {
      stopListening();
      observer?.disconnect();
    };
    update();
  }

  /** @internal */
  unbinding(): void {
    this.stop?.();
    this.stop = undefined;
  }

  /** @internal */
  matchChanged(): void {
    this.update();
  }

  private update(): void {
    // During the first navigation the tree shows where the router is going, and it may never arrive.
    if (this.stop && !this.router.isNavigating) setAttribute(this.host, 'aria-current', this.judge());
  }

  private judge(): 'page' | 'true' | undefined {
    const link = addressInApp(this.host, this.location.addBaseHref(''), this.router.options.useUrlFragmentHash);
    if (!link || !this.hasQueryAndFragmentOf(link)) return undefined;
    const shownPaths = pathsOf(this.shown.tree.root);
    // Sibling viewports are joined by a plus sign.
    const linkPaths = link.pathname.split('+').map(normalize);
    if (linkPaths.every(path => shownPaths.includes(path))) return 'page';
    const isAbove = linkPaths.every(path => shownPaths.some(shown => shown.startsWith(`${path}/`)));
    return this.match === 'section' && isAbove ? 'true' : undefined;
  }

  /** By the current route, since a cancelled navigation leaves its query and fragment in the tree. */
  private hasQueryAndFragmentOf({ searchParams, hash }: URL): boolean {
    const { query, url } = this.route;
    const hasQuery = [...searchParams].every(([key, value]) => query.getAll(key).includes(value));
    return hasQuery && decode(url).endsWith(decode(hash));
  }
}
