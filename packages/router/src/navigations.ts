import { activeElement, contains } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, whileAppRuns } from '@aurelia-a11y/core/internal';
import { ILayerStack, type Layer } from '@aurelia-a11y/focus';
import {
  findOpener,
  forceFocus,
  isTextField,
  layers,
  onLayersChange,
  topModal,
  tryFocus,
} from '@aurelia-a11y/focus/internal';
import { IContainer, resolve } from '@aurelia/kernel';
import { ICurrentRoute, IRouter, IRouterEvents, type NavigationStartEvent } from '@aurelia/router';
import { IAppRoot } from '@aurelia/runtime-html';
import { type Bookmark, createBookmark } from './bookmark.ts';
import { dismissLayers, whenClosed } from './close-layers.ts';
import { claimLostFocus, findChosen, findFragment, findStart, focusFragment, isAdrift } from './landing.ts';
import { dwell, Narrator } from './narrator.ts';
import { type A11yRouteOptions, type A11yRouterOptions, mergeOptions } from './options.ts';
import { addressOf, changedNodes, nodesOf, type Page, readPage, viewOf } from './page.ts';
import { ShownRoute } from './shown-route.ts';

/** From the first navigation's start until the router is at rest. Redirects, quick successors and the way back from an error are part of it. */
interface Journey {
  /** Nothing for the app's first navigation. */
  from?: Page;
  title: string;
  focused: HTMLElement | null;
  /** What holds focus until a slow view arrives. */
  stopover?: HTMLElement | null;
  /** The control that set it off. */
  origin?: Bookmark;
  /** Whether that is a link inside a layer. Following it closes the layer, even if it leads to the page that is shown. */
  isFromLayer?: boolean;
  isTraversal?: boolean;
  hasEnded?: boolean;
  hasFailed?: boolean;
  /** The layers that were open when the latest navigation started, and those that it has dismissed. */
  open: Layer[];
  closing: Layer[];
  /** Whether a layer opened or closed on the way. One whose opener has gone leaves focus on any control nearby. */
  hadLayers?: boolean;
  release: Dispose;
}

/** As many as browsers keep history entries. */
const mostBookmarks = 50;

/** Follows the router, and moves focus and speaks once it has come to rest. */
export class Navigations {
  private readonly container = resolve(IContainer);
  private readonly router = resolve(IRouter);
  private readonly route = resolve(ICurrentRoute);
  private readonly shown = resolve(ShownRoute);
  private readonly narrator = resolve(Narrator);
  private readonly bookmarks = new Map<string, Bookmark>();
  private options: A11yRouterOptions = { loadingDelay: 500 };
  private page?: Page;
  private journey?: Journey;
  private stopWaiting?: Dispose;
  private starts = 0;

  constructor() {
    // It notes the clicked link, which Safari does not focus.
    resolve(ILayerStack);
    const events = resolve(IRouterEvents);
    whileAppRuns(() => {
      const subscriptions = [
        events.subscribe('au:router:navigation-start', event => this.onStart(event)),
        events.subscribe('au:router:navigation-end', () => this.onEnd()),
        // An unknown route is cancelled with no error event.
        events.subscribe('au:router:navigation-cancel', () => this.onStop(this.router.currentTr.erredWithUnknownRoute)),
        events.subscribe('au:router:navigation-error', () => this.onStop(true)),
      ];
      return disposeAll(...subscriptions.map(subscription => () => subscription.dispose()), () => {
        this.stopWaiting?.();
        this.narrator.stop();
        this.page = this.journey = void this.journey?.release();
      });
    });
  }

  configure(options?: A11yRouterOptions): void {
    this.options = mergeOptions(this.options, options, 'A11yRouterConfiguration');
  }

  private onStart({ trigger }: NavigationStartEvent): void {
    this.starts++;
    this.stopWaiting?.();
    const isNew = !this.journey || this.journey.hasEnded;
    const journey = (this.journey ??= this.depart(trigger !== 'api'));
    // The first page was shown, however briefly.
    journey.from ??= this.page;
    // A confirm that `canUnload` awaits, and a dialog that the new view opens, come later and so are not in this list.
    journey.open = [...layers];
    if (journey.hasEnded) journey.isTraversal = trigger !== 'api';
    if (isNew && journey.from) this.narrator.wait(this.options.loadingDelay!);
    if (journey.hasFailed || journey.from !== this.page) {
      const timer = setTimeout(() => this.stopOver(journey), dwell);
      this.stopWaiting = () => clearTimeout(timer);
    }
  }

  /** The view that had focus has gone, by an arrival or an error, and the next one is slow. What is on screen holds focus meanwhile. */
  private stopOver(journey: Journey): void {
    if (!journey.from || !isAdrift()) return;
    const view = [...this.page!.views.keys()].at(-1);
    if (forceFocus(findStart(this.container.get(IAppRoot).host, view)))
      journey.focused = journey.stopover = activeElement();
  }

  private depart(isTraversal: boolean): Journey {
    const { page } = this;
    const control = isTraversal ? activeElement() : findOpener();
    const origin = control && control !== document.body ? createBookmark(control) : undefined;
    if (page && !isTraversal) this.remember(addressOf(page), origin);
    const release = disposeAll(
      claimLostFocus(),
      onLayersChange(() => (journey.hadLayers = true)),
    );
    const journey: Journey = {
      from: page,
      title: document.title,
      focused: activeElement(),
      origin,
      isTraversal,
      open: [],
      closing: [],
      release,
    };
    journey.isFromLayer = !!control?.matches('a[href]') && layers.some(layer => contains(layer.element, control));
    return journey;
  }

  private remember(address: string, origin: Bookmark | undefined): void {
    const { bookmarks } = this;
    bookmarks.delete(address);
    if (origin) bookmarks.set(address, origin);
    if (bookmarks.size > mostBookmarks) bookmarks.delete(bookmarks.keys().next().value!);
  }

  private onEnd(): void {
    const { journey, page: before } = this;
    const page = (this.page = readPage(this.shown.tree));
    if (!journey) return;
    journey.hasEnded = true;
    const isElsewhere = page.path !== before?.path;
    if (isElsewhere) journey.hasFailed = false;
    const isNewFragment = !!page.fragment && page.fragment !== before?.fragment;
    const isSameAgain = journey.isFromLayer && page.query === before?.query;
    if (before && !journey.hasFailed && (isElsewhere || journey.isTraversal || isNewFragment || isSameAgain)) {
      // A layer stays if the navigation leads into it.
      const destinations = [...page.views.keys(), findFragment(page.fragment)];
      const doomed = journey.open.filter(
        layer => !destinations.some(destination => contains(layer.element, destination)),
      );
      journey.closing.push(...doomed);
      dismissLayers(doomed);
    }
    void this.settle(journey);
  }

  private onStop(hasFailed: boolean): void {
    if (!this.journey) return;
    this.journey.hasFailed ||= hasFailed;
    void this.settle(this.journey);
  }

  private async settle(journey: Journey): Promise<void> {
    const { starts } = this;
    const isLast = (): boolean => this.journey === journey && this.starts === starts && !this.router.isNavigating;
    // The router starts a waiting navigation from the same queue.
    await afterRender();
    if (!isLast()) return;
    this.stopWaiting?.();
    await new Promise<void>(done => (this.stopWaiting = whenClosed(journey.closing, done)));
    // Closed layers hand focus back after one rendering, and the new view's own `a11y-focus` takes it after another.
    await afterRender();
    await afterRender();
    if (!isLast()) return;
    this.journey = void journey.release();
    await this.finish(journey);
  }

  private async finish(journey: Journey): Promise<void> {
    const { from, origin } = journey;
    const {
      page,
      narrator,
      shown: {
        tree: { root },
      },
    } = this;
    const app = this.container.get(IAppRoot).host;
    const isElsewhere = !!from && !!page && page.path !== from.path;
    const changed = isElsewhere ? changedNodes(root, from, page) : [];
    const nodes = changed.length ? changed : nodesOf(root);
    const views = nodes.flatMap(node => viewOf(node) ?? []);
    const view = views.find(element => !from?.views.has(element)) ?? views.at(-1);
    const options = isElsewhere
      ? nodes.reduce((base, node) => mergeOptions(base, node.data.a11y, 'data.a11y of a route'), this.options)
      : this.options;

    if (isElsewhere) narrator.arrive(options.announce, () => this.findTitle(journey, findStart(app, view)));
    narrator.rest();
    if (journey.hasFailed) narrator.fail();

    // An app that starts with an error has an empty page, from which the next navigation is an ordinary one.
    this.page ??= readPage(this.shown.tree);
    if (
      page &&
      journey.hasEnded &&
      (isElsewhere || !journey.hasFailed) &&
      (await this.moveFocus(journey, page, options, app, view))
    )
      return;
    // Focus stays. If its element was rendered anew or has gone, the next best thing takes it.
    const isLost = isAdrift() || activeElement() === journey.stopover;
    if (origin && journey.focused !== document.body && isLost && !tryFocus(origin())) forceFocus(findStart(app, view));
  }

  private async moveFocus(
    journey: Journey,
    page: Page,
    { focus }: A11yRouteOptions,
    app: HTMLElement,
    view: HTMLElement | undefined,
  ): Promise<boolean> {
    const { from, isTraversal } = journey;
    const isElsewhere = !!from && page.path !== from.path;
    const isQueryOnly = !!from && !isElsewhere && page.fragment === from.fragment && page.query !== from.query;
    if (isQueryOnly || (isElsewhere && (focus === false || this.isClaimed(journey, page)))) return false;
    const isBack = isTraversal && from && addressOf(from) !== addressOf(page);
    if (isBack && tryFocus(this.bookmarks.get(addressOf(page))?.())) return true;
    const fragment = findFragment(page.fragment);
    if (fragment && (await focusFragment(fragment))) return true;
    return isElsewhere && (forceFocus(findChosen(focus, app, view)) || forceFocus(findStart(app, view)));
  }

  /** Whether the new view has opened a modal or placed focus itself, or the user has started to type while it loaded. */
  private isClaimed({ from, focused, hadLayers }: Journey, page: Page): boolean {
    const active = activeElement();
    const modal = topModal();
    const newViews = [...page.views.keys()].filter(view => !from!.views.has(view));
    if (modal && ![...page.views.keys()].some(view => contains(modal, view))) return true;
    if (hadLayers) return !!active && active !== focused && layers.some(layer => contains(layer.element, active));
    return !isAdrift() && active !== focused && (newViews.some(view => contains(view, active)) || isTextField(active!));
  }

  /** A route with no title leaves the last page's in `document.title`, and so does the history strategy `none`. */
  private findTitle({ title }: Journey, start: HTMLElement | undefined): string {
    const heading = start?.matches('h1,h2,h3,h4,h5,h6,[role=heading]') ? start.textContent.trim() : '';
    const isNamed = this.route.title !== title || nodesOf(this.shown.tree.root).some(node => node.title);
    return document.title !== title ? document.title : (isNamed && this.route.title) || heading || title;
  }
}
