import { ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage, observeSize } from '@aurelia-a11y/core/internal';
import { isUsable } from '../focusing/try-focus.ts';
import { focusNear } from '../rescue/focus-nearby.ts';
import { guardFocus } from '../rescue/guard-focus.ts';
import { findItem } from './find-item.ts';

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
  private stopWatchingCurrent?: Dispose;

  constructor(group: HTMLElement) {
    this.group = group;
    byGroup.set(group, this);
  }

  readonly isReachable = (element: HTMLElement): boolean => this.items.has(element) && isUsable(element);

  start(): Dispose {
    if (!hasPage()) return () => {};
    const { group } = this;
    const mutations = new MutationObserver(() => void this.review());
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
      observeSize(group, () => void this.review()),
      () => {
        mutations.disconnect();
        this.isRunning = false;
        this.watchCurrent();
      },
    );
  }

  add(item: HTMLElement): Dispose {
    item.tabIndex = -1;
    this.items.add(item);
    // At once, so that a trap or dialog that is opening finds a Tab stop here.
    if (!this.current && !item.matches(':disabled')) this.moveTo(item);
    void this.review();
    return () => {
      this.items.delete(item);
      if (item === this.current) this.moveTo(undefined);
      if (item === this.visited) this.visited = undefined;
      void this.review();
    };
  }

  private visit(item: HTMLElement | undefined): void {
    if (!item) return;
    this.visited = item;
    this.moveTo(item);
  }

  private async review(): Promise<void> {
    if (this.isReviewPending) return;
    this.isReviewPending = true;
    await afterRender();
    this.isReviewPending = false;
    this.moveTo(this.entry());
  }

  /** Where Tab should enter. */
  private entry(): HTMLElement | undefined {
    const { group, items, visited, isReachable } = this;
    if (visited && isReachable(visited)) return visited;
    return (
      this.chosenItem() ??
      findItem(group, isReachable) ??
      // None is reachable while the whole group is hidden.
      findItem(group, element => items.has(element) && !element.matches(':disabled'))
    );
  }

  private chosenItem(): HTMLElement | undefined {
    const chosen = '[aria-selected=true],[role=radio][aria-checked=true]';
    return findItem(this.group, element => element.matches(chosen) && this.isReachable(element));
  }

  private moveTo(item: HTMLElement | undefined): void {
    if (item === this.current) return;
    if (this.current) this.current.tabIndex = -1;
    if (item) item.tabIndex = 0;
    this.current = item;
    this.watchCurrent();
  }

  /** A media query may hide the item with no mutation. */
  private watchCurrent(): void {
    this.stopWatchingCurrent?.();
    this.stopWatchingCurrent = undefined;
    if (this.current && this.isRunning) this.stopWatchingCurrent = observeSize(this.current, () => void this.review());
  }
}
