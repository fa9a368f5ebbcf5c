import { afterRender, type Dispose, disposeAll, hasPage, whileAppRuns } from '@aurelia-a11y/core/internal';
import { ILayerStack } from '@aurelia-a11y/focus';
import { forceFocus } from '@aurelia-a11y/focus/internal';
import { IContainer, resolve } from '@aurelia/kernel';
import { ICurrentRoute, IRouter, IRouterEvents } from '@aurelia/router';
import { IAppRoot } from '@aurelia/runtime-html';
import { Arrival } from './arrival.ts';
import { Bookmarks } from './bookmark.ts';
import { whenClosed } from './close-layers.ts';
import { Journey } from './journey.ts';
import { findStart, isAdrift } from './landing.ts';
import { dwell, Narrator } from './narrator.ts';
import { type A11yRouterOptions, mergeOptions } from './options.ts';
import { Page } from './page.ts';
import { isUnknownRoute } from './router-adapter.ts';
import { onNavigation } from './router-events.ts';
import { ShownRoute } from './shown-route.ts';
import { findTitle } from './title.ts';

/** Follows the router, and moves focus and speaks once it has come to rest. */
export class Navigations {
  private readonly container = resolve(IContainer);
  private readonly router = resolve(IRouter);
  private readonly route = resolve(ICurrentRoute);
  private readonly shown = resolve(ShownRoute);
  private readonly narrator = resolve(Narrator);
  private readonly bookmarks = new Bookmarks();
  private options: A11yRouterOptions = { loadingDelay: 500 };
  private page?: Page;
  private journey?: Journey;
  private stopWaiting?: Dispose;
  private startCount = 0;

  constructor() {
    // It notes the clicked link, which Safari does not focus.
    resolve(ILayerStack);
    const events = resolve(IRouterEvents);
    whileAppRuns(() => {
      const stopListening = onNavigation(events, {
        start: ({ trigger }) => this.onStart(trigger !== 'api'),
        end: () => this.onEnd(),
        cancel: () => this.onStop(isUnknownRoute(this.router)),
        error: () => this.onStop(true),
      });
      return disposeAll(stopListening, () => this.reset());
    });
  }

  configure(options?: A11yRouterOptions): void {
    this.options = mergeOptions(this.options, options, 'A11yRouterConfiguration');
  }

  private get app(): HTMLElement {
    return this.container.get(IAppRoot).host;
  }

  private reset(): void {
    this.stopWaiting?.();
    this.narrator.stop();
    this.journey?.release();
    this.journey = undefined;
    this.page = undefined;
  }

  private onStart(isTraversal: boolean): void {
    this.startCount++;
    this.stopWaiting?.();
    const isNewWait = !this.journey || this.journey.hasEnded;
    this.journey ??= this.depart(isTraversal);
    const { journey } = this;
    journey.start(this.page, isTraversal);
    if (isNewWait && journey.from) this.narrator.wait(this.options.loadingDelay!);
    if (journey.hasFailed || journey.from !== this.page) {
      const timer = setTimeout(() => this.stopOver(journey), dwell);
      this.stopWaiting = () => clearTimeout(timer);
    }
  }

  private depart(isTraversal: boolean): Journey {
    const journey = new Journey(this.page, isTraversal);
    if (this.page && !isTraversal) this.bookmarks.set(this.page.address, journey.origin);
    return journey;
  }

  /**
   * The view that had focus has gone, by an arrival or an error, and the next one is slow.
   * What is on screen holds focus meanwhile.
   */
  private stopOver(journey: Journey): void {
    if (!journey.from || !isAdrift()) return;
    const view = this.page?.views.at(-1)?.element;
    if (forceFocus(findStart(this.app, view))) journey.stopOver();
  }

  private onEnd(): void {
    const before = this.page;
    this.page = new Page(this.shown.tree);
    if (!this.journey) return;
    this.journey.end(before, this.page);
    void this.settle(this.journey);
  }

  private onStop(hasFailed: boolean): void {
    if (!this.journey) return;
    if (hasFailed) this.journey.fail(this.page);
    void this.settle(this.journey);
  }

  private async settle(journey: Journey): Promise<void> {
    const { startCount } = this;
    const isLatest = (): boolean => this.journey === journey && this.startCount === startCount;
    // A test runner may close the window meanwhile.
    const isAtRest = (): boolean => hasPage() && isLatest() && !this.router.isNavigating;
    // The router starts a waiting navigation from the same queue.
    await afterRender();
    if (!isAtRest()) return;
    this.stopWaiting?.();
    await new Promise<void>(done => {
      this.stopWaiting = whenClosed(journey.closing, done);
    });
    // Closed layers hand focus back after one rendering, and the new view's own `a11y-focus` takes it after another.
    await afterRender();
    await afterRender();
    if (!isAtRest()) return;
    journey.release();
    this.journey = undefined;
    await this.finish(journey);
  }

  private async finish(journey: Journey): Promise<void> {
    // An app that starts with an error has an empty page, from which the next navigation is an ordinary one.
    this.page ??= new Page(this.shown.tree);
    const arrival = new Arrival(journey, this.page, this.app, this.options);
    if (arrival.isElsewhere) this.narrator.arrive(arrival.options.announce, () => this.titleOf(journey, arrival));
    this.narrator.rest();
    if (journey.hasFailed) this.narrator.fail();
    await arrival.placeFocus(this.bookmarks);
  }

  private titleOf(journey: Journey, arrival: Arrival): string {
    const isCustom = !!this.router.options.buildTitle || !!this.shown.tree.options.title;
    return findTitle(arrival, { before: journey.titleBefore, routed: this.route.title, isCustom });
  }
}
