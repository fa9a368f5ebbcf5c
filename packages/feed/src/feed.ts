import { activeElement, asText, IMessages, warn } from '@aurelia-a11y/core';
import {
  adoptStyles,
  afterRender,
  createParser,
  type Dispose,
  disposeAll,
  hasPage,
  observeSize,
  parsedBindables,
  resolveHost,
} from '@aurelia-a11y/core/internal';
import { focusFirst, forceFocus, guardFocus } from '@aurelia-a11y/focus/internal';
import { resolve } from '@aurelia/kernel';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import { Articles } from './articles.ts';
import { EndWatcher } from './end-watcher.ts';
import template from './feed.html?raw';
import { focusInSight, Keyboard } from './keyboard.ts';
import { type FeedLoad, Loader } from './loader.ts';
import { english } from './messages.ts';
import { ScrollAnchor } from './scroll-anchor.ts';
import { Voice } from './voice.ts';

/** So that it can scroll with no stylesheet. An adopted sheet's layer would outrank the class of an app's own. */
const blockLayout = '@layer a11y.defaults{:where(a11y-feed):not([class],[hidden]){display:block}}';

/** A list of the app's articles, which asks for more as its end comes into view. */
export class Feed {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-feed',
    template,
    bindables: parsedBindables('a11y-feed', {
      label: asText(),
      load: createParser('a function', input => (typeof input === 'function' ? input : undefined)),
      ariaLabel: asText(),
      ariaLabelledby: asText(),
      ariaDescribedby: asText(),
    }),
  };

  /** Names the feed. */
  label: string = '';
  /** Adds more articles, and resolves to false at the end. Another function starts the feed again. */
  load?: FeedLoad;
  /** Names the feed, in place of `label`. */
  ariaLabel: string = '';
  /** The ids of the elements that name the feed. */
  ariaLabelledby: string = '';
  /** The ids of the elements that describe the feed. */
  ariaDescribedby: string = '';

  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly loader: Loader = new Loader({ articles: () => this.readArticles(), onSettled: () => this.onSettled() });
  /** @internal The element with the role `feed`. */
  list!: HTMLElement;

  private readonly host = resolveHost();
  private readonly voice = new Voice();
  private readonly articles = new Articles();
  private readonly anchor = new ScrollAnchor();
  private readonly end = new EndWatcher(() => this.loadIfDue());
  private readonly keyboard = new Keyboard(this.host, this.articles, {
    onPastEnd: () => this.loadOnRequest(),
    onReading: () => this.loadIfDue(),
  });
  /** What had focus when the user asked for the load that is under way. */
  private requester?: HTMLElement | null;
  /** Set while it is on a page. */
  private stop?: Dispose;
  private stopGuarding?: Dispose;

  /** @internal */
  attached(): void {
    const { host, list } = this;
    if (!this.label && !this.ariaLabel && !this.ariaLabelledby) warn('a11y-feed has no name. Give it a label.', host);
    // Firefox makes a nameless Tab stop of whatever scrolls.
    if (!host.hasAttribute('tabindex')) host.tabIndex = -1;
    if (hasPage()) {
      const observer = new MutationObserver(() => this.update());
      observer.observe(list, { childList: true, subtree: true, attributeFilter: ['hidden'] });
      this.stop = disposeAll(
        () => observer.disconnect(),
        observeSize(list, () => this.update()),
        adoptStyles(host, blockLayout),
        this.keyboard.listen(),
      );
      this.stopGuarding = guardFocus(host, ({ path }) => this.planRescue(path[0]));
    }
    this.update();
  }

  /** @internal */
  detaching(): void {
    this.stop?.();
    this.stop = undefined;
    this.loader.abort();
    this.forgetRequest();
    this.end.watch(undefined);
    this.anchor.forget();
    this.articles.release();
  }

  /** @internal */
  unbinding(): void {
    this.stopGuarding?.();
  }

  /** @internal */
  loadChanged(): void {
    this.loader.reset();
    this.forgetRequest();
    // The app may be clearing its articles in the same go.
    void afterRender().then(() => {
      if (this.stop) this.update();
    });
  }

  /** @internal Says whether more may come. */
  loadOnRequest(): boolean {
    if (!this.load || this.loader.state === 'ended') return false;
    this.requester = activeElement();
    if (this.loader.canLoad) this.startLoading(this.load);
    return true;
  }

  private readArticles(): readonly HTMLElement[] {
    this.articles.read(this.list);
    return this.articles.all;
  }

  private labelArticles(): void {
    this.articles.label(!this.load || this.loader.state === 'ended');
  }

  private update(): void {
    const { articles, loader } = this;
    this.readArticles();
    this.labelArticles();
    if (!this.stop) return;
    this.anchor.hold(this.list, articles.all);
    this.end.watch(articles.last);
    // An app may render what it has loaded a little later.
    if (loader.hasGrown(articles.all)) loader.resume();
    this.loadIfDue();
  }

  private loadIfDue(): void {
    // To scroll away and come back is to ask again.
    if (this.end.distance === 'far') this.loader.resume();
    if (!this.load || this.loader.state !== 'idle') return;
    const isDue = !this.articles.last || (this.end.distance === 'near' && !this.keyboard.isPassing);
    if (isDue) this.startLoading(this.load);
  }

  private startLoading(load: FeedLoad): void {
    this.voice.expect();
    this.keyboard.forgetArrival();
    void this.loader.run(load);
  }

  private onSettled(): void {
    const { loader, requester } = this;
    const added = this.articles.all.slice(loader.countBefore);
    const isFirstFill = !loader.countBefore && !requester;
    this.requester = undefined;
    this.labelArticles();
    this.voice.report(loader.state, added.length, { isFirstFill, wasAskedFor: !!requester });
    if (requester === activeElement()) focusInSight(added[0]);
    else this.keyboard.keepArrivalInSight();
    this.update();
  }

  private forgetRequest(): void {
    this.requester = undefined;
    this.voice.hush();
  }

  /** Focus goes to the article that held it, else the next, else the one before. The button counts as last. */
  private planRescue(focused: Element | undefined): () => boolean {
    const { all } = this.articles;
    const index = this.articles.indexAround(focused);
    const place = index < 0 ? all.length : index;
    return () => {
      // The whole feed has gone, so what stands around it decides.
      if (!this.stop) return false;
      const nearestFirst = [...all.slice(place), ...all.slice(0, place).reverse(), ...this.readArticles()];
      return focusFirst(nearestFirst) || forceFocus(this.list);
    };
  }
}
