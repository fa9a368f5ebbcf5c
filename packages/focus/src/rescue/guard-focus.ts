import { activeElement, ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage } from '@aurelia-a11y/core/internal';
import { forceFocus, isUsable, tryFocus } from '../focusing/try-focus.ts';
import { focusNear, type Spot } from './focus-nearby.ts';
import { watchFocus } from './watch-focus.ts';

/**
 * Called while focus is safely on a spot inside the guard's root. Gives what to do if that element is later removed, disabled or
 * hidden: a function whose truthy result ends the search, which else goes on outwards. Giving nothing leaves the spot unguarded.
 */
export type Guard = (spot: Spot) => (() => unknown) | undefined;

const guards = new WeakMap<Element, Guard[]>();
let guardCount = 0;
let stopWatching: Dispose | undefined;
let current: Spot | undefined;

export function markSpot(element: Element | null): Spot {
  const path = ancestry(element);
  const spot: Spot = { path, before: path.map(node => node.previousElementSibling), plans: [] };
  spot.plans = path.flatMap(node => guards.get(node) ?? []).flatMap(guard => guard(spot) ?? []);
  return spot;
}

/** Focuses the spot's element, else what its guards choose, else the nearest control, else the nearest container with something to read. */
export function focusSpot(spot: Spot): boolean {
  return (
    tryFocus(spot.path[0], { preventScroll: true }) ||
    spot.plans.some(plan => plan()) ||
    focusNear(spot) ||
    spot.path.slice(1, -2).some(node => node.textContent.trim() && forceFocus(node, { preventScroll: true }))
  );
}

function check(wasTakenOut?: boolean): void {
  if (wasTakenOut !== undefined && current?.plans.length) {
    const element = current.path[0]!;
    const active = activeElement();
    // A sound element that stayed in place was left on purpose, as by a click on the background.
    if ((active === element || active === document.body) && (wasTakenOut || !isUsable(element))) focusSpot(current);
  }
  current = markSpot(activeElement());
}

/**
 * Keeps focus from being lost inside the root. An element that is only moved, as `repeat.for` does, gets its focus back.
 * End it in `unbinding`: focus is then still rescued when the root itself is removed.
 */
export function guardFocus(root: Element, guard: Guard = () => () => false): Dispose {
  if (!hasPage()) return () => {};
  const own = guards.get(root) ?? [];
  guards.set(root, own);
  own.push(guard);
  guardCount++;
  stopWatching ??= watchFocus(check);
  if (current?.path.includes(root as HTMLElement) && current.path[0] === activeElement()) check();

  return disposeAll(() => {
    own.splice(own.indexOf(guard), 1);
    if (!--guardCount) void rest();
  });
}

async function rest(): Promise<void> {
  // Twice, since the watcher hears of the last root's removal a turn later, and then waits for rendering itself.
  await afterRender();
  await afterRender();
  if (!guardCount) current = stopWatching = void stopWatching?.();
}
