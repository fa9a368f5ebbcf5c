import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isTab, listen, matches } from '@aurelia-a11y/core/internal';
import { bringIntoSight, findItem, isTextField, topModal, tryFocus } from '@aurelia-a11y/focus/internal';
import type { Articles } from './articles.ts';

export interface KeyboardOwner {
  /** Page Down was pressed on the last article. False if there is no more to come. */
  onPastEnd(): boolean;
  /** The user has gone back to reading. */
  onReading(): void;
}

/** The keys of the W3C's feed, and whether the user is on their way past it. */
export class Keyboard {
  private readonly host: HTMLElement;
  private readonly articles: Articles;
  private readonly owner: KeyboardOwner;
  /** Tab or Control+End moved focus last, and the user has not scrolled since. */
  private isTabbing = false;
  /** They did so while the last load was under way. */
  private hasArrived = false;

  constructor(host: HTMLElement, articles: Articles, owner: KeyboardOwner) {
    this.host = host;
    this.articles = articles;
    this.owner = owner;
  }

  /** Loading now would make Tab endless, or push the focused control out of sight. */
  get isPassing(): boolean {
    const focused = activeElement();
    if (!this.isTabbing || !focused || contains(focused, this.host)) return false;
    const { top, bottom } = focused.getBoundingClientRect();
    return bottom > Math.max(0, this.host.getBoundingClientRect().top) && top < innerHeight;
  }

  listen(): Dispose {
    const onScroll = (): void => this.stopTabbing();
    // Passive, so that scrolling never waits for it.
    window.addEventListener('wheel', onScroll, { capture: true, passive: true });
    return disposeAll(
      () => window.removeEventListener('wheel', onScroll, true),
      listen(window, 'pointerdown', onScroll, true),
      listen(window, 'keydown', event => this.noteKey(event), true),
      listen(this.host, 'keydown', event => this.onKeydown(event)),
    );
  }

  forgetArrival(): void {
    this.hasArrived = false;
  }

  /** New articles push away a control after the feed, which the user went to while they were loading. */
  keepArrivalInSight(): void {
    const focused = activeElement();
    if (!this.isTabbing || !this.hasArrived || !focused) return;
    const lastTop = this.articles.last?.getBoundingClientRect().top ?? Infinity;
    if (focused.getBoundingClientRect().top > lastTop) bringIntoSight(focused);
  }

  private noteKey(event: KeyboardEvent): void {
    const scrolls = /^(Page|Arrow| )/.test(event.key) || (event.key === 'End' && !event.ctrlKey && !event.metaKey);
    if (isTab(event)) this.startTabbing();
    else if (scrolls && !isField(event)) this.stopTabbing();
  }

  private startTabbing(): void {
    this.isTabbing = true;
    this.hasArrived = true;
  }

  private stopTabbing(): void {
    if (!this.isTabbing) return;
    this.isTabbing = false;
    this.owner.onReading();
  }

  private onKeydown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || event.shiftKey || isField(event)) return;
    const isClaimed = event.ctrlKey || event.metaKey ? this.leave(event.key) : this.page(event.key);
    if (isClaimed) event.preventDefault();
  }

  private page(key: string): boolean {
    const index = this.articles.indexAround(activeElement());
    if (index < 0 || (key !== 'PageDown' && key !== 'PageUp')) return false;
    const next = this.articles.all[key === 'PageDown' ? index + 1 : index - 1];
    return next ? focusInSight(next) : key === 'PageDown' && this.owner.onPastEnd();
  }

  private leave(key: string): boolean {
    if (key !== 'End' && key !== 'Home') return false;
    const { host } = this;
    const takesFocus = (element: HTMLElement): boolean =>
      element.tabIndex >= 0 && !contains(host, element) && !contains(element, host) && focusInSight(element);
    const hasLeft = !!findItem(topModal() ?? document.body, takesFocus, host, key === 'Home');
    if (hasLeft) this.startTabbing();
    return hasLeft;
  }
}

export function focusInSight(element: HTMLElement | undefined): boolean {
  if (!element || !tryFocus(element, { preventScroll: true })) return false;
  bringIntoSight(element);
  return true;
}

/** A field has its own use for the Page keys, Home and End. */
function isField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof HTMLElement && (isTextField(target) || matches(target, 'select,[type=range]'));
}
