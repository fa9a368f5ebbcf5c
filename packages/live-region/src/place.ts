import { ancestry, contains } from '@aurelia-a11y/core';
import { matchesState } from '@aurelia-a11y/core/internal';
import { fullscreenElement, usableRoot } from '@aurelia-a11y/focus/internal';

/** Where the regions are heard: in the top modal or full screen, and where possible outside all that is busy. */
export function findPlace(): ParentNode {
  const root = usableRoot();
  const path = pathOf(root);
  const toLeave = path.slice(0, path.findLastIndex(isBusy) + 1);
  // The browser makes all inert that lies outside these.
  const isConfined = toLeave.some(node => matchesState(node, 'html,dialog:modal,:fullscreen'));
  return isConfined ? root : (toLeave.at(-1)?.parentNode ?? root);
}

/** An element in full screen that shuts the region out, as a video does, which can hold none. */
export function findCover(region: Element): HTMLElement | undefined {
  const element = fullscreenElement();
  const isHeard = contains(element, region) || ancestry(region).some(node => matchesState(node, 'dialog:modal'));
  return isHeard ? undefined : element;
}

export function liesInBusy(place: ParentNode): boolean {
  return pathOf(place).some(isBusy);
}

/** NVDA is reported to mute a region inside such an element. */
function isBusy(element: Element): boolean {
  return element.getAttribute('aria-busy') === 'true';
}

function pathOf(place: ParentNode): HTMLElement[] {
  return ancestry((place as Partial<ShadowRoot>).host ?? (place as Element));
}
