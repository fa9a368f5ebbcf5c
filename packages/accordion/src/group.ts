import { activeElement, ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, emit, hasPage, parentOf, scrollIntoView } from '@aurelia-a11y/core/internal';
import { findItem } from '@aurelia-a11y/focus/internal';
import { fragmentTarget } from './fragment.ts';
import { holdInPlace, isOnScreen, passingAnimations } from './hold-in-place.ts';
import type { ItemView } from './item-view.ts';

interface GroupOptions {
  readonly multiple?: boolean;
  readonly required?: boolean;
  readonly arrowKeys?: boolean;
  readonly headingLevel?: number;
}

/** More landmarks than this are a hindrance, by the ARIA Authoring Practices. */
const mostRegions = 6;

/** The group of each accordion's element. An item's element has none, which ends the search for one. */
export const groupsByHost: WeakMap<Element, Group | undefined> = new WeakMap();

export function groupAround(item: Element): Group | undefined {
  for (let element = parentOf(item); element; element = parentOf(element)) {
    if (groupsByHost.has(element)) return groupsByHost.get(element);
  }
  return undefined;
}

/** Keeps the rules between items. A disclosure is a group of one, with no options. */
export class Group {
  readonly host: HTMLElement;
  readonly options: GroupOptions;
  /** By their elements. */
  readonly items: Map<Element, ItemView> = new Map();
  readonly open: Set<ItemView> = new Set();
  /** Whether the items that the group started with have all been rendered. */
  isSettled = false;

  private hasRegions = false;
  private isUpdateDue = false;
  private lastOpen?: ItemView;
  private stopHolding?: Dispose;
  private followedTarget?: Element | null;

  constructor(host: HTMLElement, options: GroupOptions = {}) {
    this.host = host;
    this.options = options;
  }

  add(item: ItemView): void {
    // Of several that start open the first wins, as among `details` elements. One that comes later is meant to be seen.
    if (!this.isSettled && !this.options.multiple && this.open.size > 0) item.state.expanded = false;
    this.items.set(item.host, item);
    this.track(item);
  }

  remove(item: ItemView): void {
    this.items.delete(item.host);
    this.open.delete(item);
    this.invalidate();
  }

  /** The innermost of this group's items that holds the element. */
  itemAround(element: Element | null | undefined): ItemView | undefined {
    const host = ancestry(element).find(node => this.items.has(node));
    return host && this.items.get(host);
  }

  /** The item whose header's button the element is. */
  itemOfButton(element: Element): ItemView | undefined {
    const host = element.parentElement?.parentElement;
    const item = host ? this.items.get(host) : undefined;
    return item?.button === element ? item : undefined;
  }

  /** Whether the user is kept from opening or closing the item. */
  isLocked({ state }: ItemView): boolean {
    const isLastOpen = state.expanded && this.open.size < 2;
    return state.disabled || (!!this.options.required && isLastOpen);
  }

  /** Opens or closes the item whose header the user has activated. */
  toggle(item: ItemView): void {
    this.hold([item]);
    this.request(item, !item.state.expanded);
  }

  /** Opens the item for a match or a fragment. The page is about to scroll there, so nothing may be left moving. */
  reveal(item: ItemView): void {
    this.request(item, true);
    this.release();
    for (const animation of passingAnimations(this.host)) animation.finish();
  }

  /** Stops holding a header in place. */
  release(): void {
    this.stopHolding?.();
    this.stopHolding = undefined;
  }

  /** Takes in an item's present state. */
  track(item: ItemView): void {
    const { expanded } = item.state;
    const isToggled = expanded !== this.open.has(item);
    if (isToggled && this.isSettled && !this.isUpdateDue) this.holdForApp(item);
    if (expanded || this.open.has(item)) this.lastOpen = item;
    if (expanded) this.open.add(item);
    else this.open.delete(item);
    if (expanded && !this.options.multiple) this.closeAllBut(item);
    this.render(item);
    this.renderLock();
    this.invalidate();
  }

  render(item: ItemView): void {
    item.render({ headingLevel: this.options.headingLevel, isLocked: this.isLocked(item), isRegion: this.hasRegions });
  }

  /** Does what must wait until every item has come, gone or changed. */
  update(): void {
    this.isUpdateDue = false;
    if (this.items.size > 0) this.isSettled = true;
    this.updateRegions();
    this.followFragment();
    if (this.options.required && this.open.size === 0) this.reopen();
    this.renderLock();
  }

  /** The browser reveals a fragment's target only if it is there when the URL changes, and only inside a panel. */
  followFragment(): void {
    const target = fragmentTarget(this.host);
    if (target === this.followedTarget) return;
    this.followedTarget = target;
    const item = this.itemAround(target);
    if (!item || item.state.expanded) return;
    this.reveal(item);
    scrollIntoView(target!);
  }

  /** Opens or closes the item for the user, unless it is locked or the app refuses. */
  private request(item: ItemView, expanded: boolean): void {
    if (expanded === item.state.expanded || this.isLocked(item)) return;
    if (emit(item.host, 'a11y-change', { expanded })) item.state.expanded = expanded;
  }

  /** When the app makes the change, the user is likely to look at what opens, else at the item that has focus. */
  private holdForApp(changed: ItemView): void {
    const opening = changed.state.expanded ? changed : undefined;
    if (hasPage()) this.hold([opening, this.itemAround(activeElement())]);
  }

  /** Keeps the first of these headers that is on screen where it is, through all the changes of this update. */
  private hold(candidates: (ItemView | undefined)[]): void {
    const held = candidates.find(item => item && isOnScreen(item.button));
    this.invalidate();
    if (!held) return;
    this.release();
    this.stopHolding = holdInPlace(held.button, this.host);
  }

  private invalidate(): void {
    if (this.isUpdateDue) return;
    this.isUpdateDue = true;
    void afterRender().then(() => {
      if (this.isUpdateDue) this.update();
    });
  }

  private closeAllBut(item: ItemView): void {
    for (const other of this.open) {
      if (other !== item) other.state.expanded = false;
    }
  }

  private updateRegions(): void {
    const hasRegions = !!this.options.headingLevel && this.items.size <= mostRegions;
    if (hasRegions === this.hasRegions) return;
    this.hasRegions = hasRegions;
    for (const item of this.items.values()) this.render(item);
  }

  /** Opens the item that was open last, else the first enabled one. */
  private reopen(): void {
    const { items, lastOpen } = this;
    const isEnabledItem = (element: HTMLElement): boolean => items.get(element)?.state.disabled === false;
    const host = lastOpen && items.has(lastOpen.host) ? lastOpen.host : findItem(this.host, isEnabledItem);
    if (host) items.get(host)!.state.expanded = true;
  }

  /** Only the first open item can have become, or ceased to be, the only one. */
  private renderLock(): void {
    if (!this.options.required) return;
    const [first] = this.open;
    if (first) this.render(first);
  }
}
