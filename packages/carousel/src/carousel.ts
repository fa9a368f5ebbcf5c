import { activeElement, asFlag, asNumber, asText, contains, IMessages, uniqueId, warn } from '@aurelia-a11y/core';
import {
  adoptStyles,
  afterRender,
  type Dispose,
  disposeAll,
  emit,
  hasName,
  hasPage,
  parsedBindables,
  resolveHost,
  setAttribute,
} from '@aurelia-a11y/core/internal';
import { guardFocus, tryFocus } from '@aurelia-a11y/focus/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { IObserverLocator } from '@aurelia/runtime';
import type { CustomElementStaticAuDefinition } from '@aurelia/runtime-html';
import template from './carousel.html?raw';
import { Deck, decksByHost } from './deck.ts';
import { listenForDrags, listenForKeys } from './input.ts';
import { layoutStyles } from './layout-styles.ts';
import { english } from './messages.ts';
import { asInterval, Rotation } from './rotation.ts';
import { Viewport } from './viewport.ts';

/**
 * Shows one `a11y-slide` at a time, in a box that scrolls and snaps.
 *
 * @fires a11y-change - Before the user goes to another slide, with `{ value, previous }`. It can be vetoed.
 */
export class Carousel {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-carousel',
    template,
    bindables: parsedBindables(
      'a11y-carousel',
      { label: asText(), index: asNumber(0), autoplay: asInterval, loop: asFlag() },
      'index',
    ),
  };

  /** The name that screen readers say. */
  label = '';
  /** The slide in view, from 0. */
  index = 0;
  /** The milliseconds that each slide is shown for. With 0 they do not rotate. */
  autoplay = 0;
  /** Whether the first slide follows the last. */
  loop = false;

  /** @internal The index of the slide in view, which differs from an `index` that has no slide. */
  position = -1;
  /** @internal */
  count = 0;
  /** @internal */
  readonly viewportId: string = uniqueId();
  /** @internal */
  readonly text: typeof english = resolve(IMessages).for(english);
  /** @internal */
  readonly viewport: Viewport = new Viewport(() => this.followScroll());
  /** @internal */
  readonly rotation: Rotation = new Rotation(() => this.rotate());

  private readonly host = resolveHost();
  private readonly announcer = resolve(IAnnouncer);
  private readonly language = resolve(IObserverLocator).getObserver(this.text, 'carouselSlideRole');
  private readonly deck = new Deck(this.text, () => this.invalidate());
  private current?: HTMLElement;
  private hasOwnName?: boolean;
  private isUpdatePending = false;
  private stop?: Dispose;

  constructor() {
    decksByHost.set(this.host, this.deck);
  }

  attached(): void {
    const { host } = this;
    this.hasOwnName ??= hasName(host);
    if (!this.hasOwnName && !this.label) warn('a11y-carousel has no name. Give it a label.', host);
    if (!host.hasAttribute('role')) host.setAttribute('role', 'region');
    this.stop = hasPage() ? this.start() : () => {};
    this.update();
  }

  unbinding(): void {
    this.stop?.();
    this.stop = undefined;
    this.current = undefined;
  }

  propertyChanged(): void {
    this.invalidate();
  }

  /** @internal */
  turn(steps: number): void {
    const { count } = this;
    const wanted = this.position + steps;
    const wraps = this.loop && Number.isFinite(steps);
    if (count > 0) this.choose(wraps ? (wanted + count) % count : Math.max(0, Math.min(count - 1, wanted)));
  }

  private start(): Dispose {
    const { host, viewport, language } = this;
    const turn = (steps: number): void => this.turn(steps);
    const translator = { handleChange: () => this.invalidate() };
    language.subscribe(translator);
    return disposeAll(
      () => language.unsubscribe(translator),
      adoptStyles(host, layoutStyles),
      guardFocus(host, spot => {
        const slide = this.deck.slides.find(one => spot.path.includes(one));
        // While its slide stays in view, the nearest control there serves better.
        return () => slide !== this.current && tryFocus(viewport.element);
      }),
      this.deck.watch(viewport.element),
      this.rotation.start(host, viewport.element),
      viewport.start(),
      listenForKeys(viewport.element, turn),
      listenForDrags(viewport, turn),
    );
  }

  /** A move of the user's. */
  private choose(value: number): void {
    const previous = this.position;
    if (value === previous) return;
    this.rotation.stop();
    if (!emit(this.host, 'a11y-change', { value, previous })) return;
    this.index = value;
    this.update(true);
  }

  private followScroll(): void {
    const index = this.deck.slides.findIndex(slide => this.viewport.isInPlace(slide));
    if (index < 0 || index === this.position) return;
    this.choose(index);
    const wasVetoed = index !== this.position;
    if (wasVetoed) this.viewport.show(this.current, true);
  }

  private rotate(): void {
    const next = (this.position + 1) % this.count;
    this.index = next;
    this.update();
    if (!this.loop && next === this.count - 1) this.rotation.stop();
    else this.rotation.restart();
  }

  /** Once for all that changes together, such as the slides and the index. */
  private invalidate(): void {
    if (this.isUpdatePending || !this.stop) return;
    this.isUpdatePending = true;
    void afterRender().then(() => {
      this.isUpdatePending = false;
      this.update();
    });
  }

  private update(isSpoken = false): void {
    if (!this.stop) return;
    const { deck, viewport, current: previous, position: previousPosition } = this;
    deck.survey(viewport.element);
    this.count = deck.slides.length;
    if (this.index === previousPosition) this.stayOnSlide();
    this.position = Math.min(Math.floor(this.index), this.count - 1);
    const current = deck.slides[this.position];
    const isTurned = current !== previous;
    const leavesFocus = isTurned && contains(previous, activeElement());
    this.current = current;

    if (leavesFocus) viewport.element.focus({ preventScroll: true });
    if (!this.hasOwnName) setAttribute(this.host, 'aria-label', this.label || null);
    deck.render(current);
    if (!hasPage()) return;
    if (isTurned || this.position !== previousPosition) viewport.show(current, isTurned && previous?.isConnected);
    this.rotation.setInterval(this.count > 1 ? this.autoplay : 0);
    if (!isTurned || !current) return;
    this.rotation.restart();
    if (isSpoken || leavesFocus) this.announcer.announce(deck.describe(this.position), { key: this.viewportId });
  }

  /** The slide in view stays there as others come and go. If it goes, the next takes its place, else the last. */
  private stayOnSlide(): void {
    if (!this.current || this.count === 0) return;
    const index = this.deck.slides.indexOf(this.current);
    this.index = index < 0 ? Math.min(this.index, this.count - 1) : index;
  }
}
