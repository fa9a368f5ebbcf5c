import { ancestry } from '@aurelia-a11y/core';
import {
  afterRender,
  type Dispose,
  disposeAll,
  hasPage,
  isTab,
  listen,
  matches,
  observeSize,
} from '@aurelia-a11y/core/internal';
import { isUsable } from '../focusing/try-focus.ts';
import { focusNear } from '../rescue/focus-nearby.ts';
import { guardFocus } from '../rescue/guard-focus.ts';
import { findItem } from './find-item.ts';

const chosenChoice = '[aria-selected=true],[role=radio][aria-checked=true],[type=radio]:checked';

const byGroup = new WeakMap<Element, RovingTabStop>();

/** That of the nearest group around the item. */
export function closestTabStop(item: Element): RovingTabStop | undefined {
  const group = ancestry(item).find(node => node !== item && byGroup.has(node));
  return group && byGroup.get(group);
}

/** Keeps exactly one of a group's items in the Tab order, as they come, go and change. */
export class RovingTabStop {
  readonly items: Set<HTMLElement> = new Set();

  private readonly group: HTMLElement;
  private current?: HTMLElement;
  private visited?: HTMLElement;
  private isRunning = false;
  private isReviewPending = false;
  private resizeTimer?: ReturnType<typeof setTimeout>;
  private stopWatchingCurrent?: Dispose;

  constructor(group: HTMLElement) {
    this.group = group;
    byGroup.set(group, this);
  }

  readonly isReachable = (element: HTMLElement): boolean => this.items.has(element) && isUsable(element);

  start(): Dispose {
    if (!hasPage()) return () => {};
    const { group } = this;
    const mutations = new MutationObserver(() => this.review());
    const attributeFilter = ['class', 'disabled', 'hidden', 'inert', 'style', 'aria-checked', 'aria-selected'];
    mutations.observe(group, { subtree: true, childList: true, attributes: true, attributeFilter });
    this.isRunning = true;
    this.watchCurrent();

    return disposeAll(
      guardFocus(group, spot => {
        this.visit(spot.path.find(node => this.items.has(node)));
        return () => focusNear(spot, group, this.isReachable);
      }),
      // An ancestor may show the group with no mutation here.
      observeSize(group, () => this.onResize()),
      () => {
        mutations.disconnect();
        clearTimeout(this.resizeTimer);
        this.isRunning = false;
        this.watchCurrent();
      },
    );
  }

  add(item: HTMLElement): Dispose {
    item.tabIndex = -1;
    this.items.add(item);
    // At once, so that a trap or dialog that is opening finds a Tab stop here.
    if (!this.current && !matches(item, ':disabled')) this.moveTo(item);
    this.review();
    return () => {
      this.items.delete(item);
      if (item === this.current) this.moveTo(undefined);
      if (item === this.visited) this.visited = undefined;
      this.review();
    };
  }

  /** Has Tab enter at the chosen item again, and not where focus was last. */
  forgetVisit(): void {
    this.visited = undefined;
    this.review();
  }

  private visit(item: HTMLElement | undefined): void {
    if (!item) return;
    this.visited = item;
    this.moveTo(item);
  }

  /** Places the Tab stop afresh, after rendering. */
  review(): void {
    if (this.isReviewPending) return;
    this.isReviewPending = true;
    void afterRender().then(() => {
      this.isReviewPending = false;
      this.moveTo(this.tabbableFor(this.entry()));
    });
  }

  /** Not at once: to observe another item from within an observer's callback raises an error on the window. */
  private onResize(): void {
    clearTimeout(this.resizeTimer);
    this.resizeTimer = setTimeout(() => this.review());
  }

  private beforeTab(event: KeyboardEvent): void {
    if (!isTab(event)) return;
    // Tab leaves from the focused item, which must then be the only stop.
    const focused = event.composedPath().find(node => this.items.has(node as HTMLElement)) as HTMLElement | undefined;
    this.moveTo(focused ?? this.tabbableFor(this.entry()));
  }

  /** Browsers let Tab reach only the checked one of a set of native radios. */
  private tabbableFor(item: HTMLElement | undefined): HTMLElement | undefined {
    if (!isNativeRadio(item) || !item.name) return item;
    const isCheckedPeer = (other: HTMLElement): boolean =>
      isNativeRadio(other) && other.checked && other.name === item.name && this.isReachable(other);
    return findItem(this.group, isCheckedPeer) ?? item;
  }

  /** Where Tab should enter. */
  private entry(): HTMLElement | undefined {
    const { group, items, visited, isReachable } = this;
    if (visited && isReachable(visited)) return visited;
    return (
      this.chosenItem() ??
      findItem(group, isReachable) ??
      // None is reachable while the whole group is hidden.
      findItem(group, element => items.has(element) && !matches(element, ':disabled'))
    );
  }

  /** A list of like choices is entered at the chosen one. A toolbar or a menu that holds some is not. */
  private chosenItem(): HTMLElement | undefined {
    if (matches(this.group, '[role=toolbar],[role=menubar],[role=menu]')) return undefined;
    const chosen = findItem(this.group, element => matches(element, chosenChoice) && this.isReachable(element));
    if (!chosen || matches(this.group, '[role]:not([role=group])')) return chosen;
    return [...this.items].every(item => kindOf(item) === kindOf(chosen)) ? chosen : undefined;
  }

  private moveTo(item: HTMLElement | undefined): void {
    if (item === this.current) return;
    if (this.current) this.current.tabIndex = -1;
    if (item) item.tabIndex = 0;
    this.current = item;
    this.watchCurrent();
  }

  private watchCurrent(): void {
    const { current } = this;
    this.stopWatchingCurrent?.();
    if (!current || !this.isRunning || !hasPage()) return;
    // A media query may hide the item with no mutation.
    const watchers = [observeSize(current, () => this.onResize())];
    // Nothing tells when the app checks a native radio.
    if (isNativeRadio(current)) watchers.push(listen(window, 'keydown', event => this.beforeTab(event), true));
    this.stopWatchingCurrent = disposeAll(...watchers);
  }
}

function isNativeRadio(element: HTMLElement | undefined): element is HTMLInputElement {
  return matches(element, 'input[type=radio]');
}

function kindOf(item: HTMLElement): string | null {
  return item.getAttribute('role') ?? item.getAttribute('type');
}
