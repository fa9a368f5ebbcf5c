import { activeElement, ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage } from '@aurelia-a11y/core/internal';
import { forceFocus, isUsable, tryFocus } from '../focusing/try-focus.ts';
import { focusNear, type Spot } from './focus-nearby.ts';
import { type FocusChange, watchFocus } from './watch-focus.ts';

/** What to do about lost focus. A truthy result ends the search, which else goes on to the guards further out. */
type Plan = () => unknown;

/**
 * Called while focus is safely on a spot inside the guard's root. Gives the plan for when that element is removed,
 * disabled or hidden. Giving none leaves the spot unguarded.
 */
export type Guard = (spot: Spot) => Plan | undefined;

/** Guards a spot, and leaves the choice to the guards further out, else to the nearest control. */
export const passOn: Plan = () => false;

const guards = new WeakMap<Element, Guard[]>();
let guardCount = 0;
let stopWatching: Dispose | undefined;
let current: Spot | undefined;

/**
 * Keeps focus from being lost inside the root. An element that is only moved, as `repeat.for` does, gets its focus
 * back. End it in `unbinding`: focus is then still rescued when the root itself is removed.
 */
export function guardFocus(root: Element, guard: Guard = () => passOn): Dispose {
  if (!hasPage()) return () => {};
  const rootGuards = guards.get(root) ?? [];
  guards.set(root, rootGuards);
  rootGuards.push(guard);
  guardCount++;
  stopWatching ??= watchFocus(onFocusChange);
  const holdsFocus = current?.path.includes(root as HTMLElement) && current.path[0] === activeElement();
  if (holdsFocus) markCurrentSpot();

  return disposeAll(() => {
    rootGuards.splice(rootGuards.indexOf(guard), 1);
    guardCount--;
    if (guardCount === 0) void stopWatchingIfUnused();
  });
}

/** Notes where the element stands, and asks the guards around it for their plans. */
export function markSpot(element: Element | null): Spot {
  const path = ancestry(element);
  const spot: Spot = { path, before: path.map(node => node.previousElementSibling), plans: [] };
  const guardsAround = path.flatMap(node => guards.get(node) ?? []);
  spot.plans = guardsAround.flatMap(guard => guard(spot) ?? []);
  return spot;
}

/** Asks the guards afresh about the focused element. */
export function markCurrentSpot(): void {
  if (stopWatching) current = markSpot(activeElement());
}

/** Focuses the spot's element, else what its guards choose, else the nearest control, else a container around it. */
export function focusSpot(spot: Spot): boolean {
  if (tryFocus(spot.path[0], { preventScroll: true })) return true;
  for (const plan of spot.plans) {
    if (plan()) return true;
  }
  return focusNear(spot) || focusReadableContainer(spot);
}

function focusReadableContainer({ path }: Spot): boolean {
  // Neither the element itself, nor `body` and `html`.
  for (const container of path.slice(1, -2)) {
    if (container.textContent.trim() && forceFocus(container, { preventScroll: true })) return true;
  }
  return false;
}

function onFocusChange(change: FocusChange): void {
  if (current?.plans.length && hasLostFocus(current.path[0]!, change)) focusSpot(current);
  current = markSpot(activeElement());
}

function hasLostFocus(element: HTMLElement, change: FocusChange): boolean {
  const active = activeElement();
  const isElsewhere = active !== element && active !== document.body;
  if (change === 'moved' || isElsewhere) return false;
  // A sound element that stayed in place was left on purpose, as by a click on the background.
  return change === 'taken-out' || !isUsable(element);
}

async function stopWatchingIfUnused(): Promise<void> {
  // Twice, since the watcher hears of the last root's removal a turn later, and then waits for rendering itself.
  await afterRender();
  await afterRender();
  if (guardCount > 0) return;
  stopWatching?.();
  stopWatching = undefined;
  current = undefined;
}
