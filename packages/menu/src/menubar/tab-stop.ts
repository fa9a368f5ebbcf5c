import { type Dispose, disposeAll, hasPage, matches } from '@aurelia-a11y/core/internal';
import { findItems, RovingTabStop } from '@aurelia-a11y/focus/internal';
import { listOf } from '../structure.ts';

/** Keeps one of the bar's items in the Tab order, as they come and go. A link has no view model to enrol it. */
export function keepOneTabStop(bar: HTMLElement): Dispose {
  const tabStop = new RovingTabStop(bar);
  const removers = new Map<HTMLElement, Dispose>();

  function enrol(items: HTMLElement[]): void {
    for (const [item, remove] of removers) {
      if (items.includes(item)) continue;
      remove();
      removers.delete(item);
    }
    for (const item of items) {
      if (!removers.has(item)) removers.set(item, tabStop.add(item));
    }
  }

  function update(): void {
    enrol(findItems(bar, element => matches(element, '[role^=menuitem]') && listOf(element) === bar));
  }

  const observer = hasPage() ? new MutationObserver(update) : undefined;
  observer?.observe(bar, { subtree: true, childList: true, attributeFilter: ['role'] });
  update();
  return disposeAll(
    () => observer?.disconnect(),
    tabStop.start(),
    () => enrol([]),
  );
}
