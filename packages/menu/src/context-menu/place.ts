import { isRtl } from '@aurelia-a11y/core';
import { isUsable } from '@aurelia-a11y/focus/internal';
import type { Area } from '@aurelia-a11y/popover/internal';
import type { Call } from './gestures.ts';

/** Where a context menu opens. */
export interface Place {
  /** The element that it moves and goes with. */
  anchor: HTMLElement;
  area: Area;
  /** Where focus goes back to. */
  opener: HTMLElement;
}

/** The share of the viewport's height from which an element leaves a menu too little room above and below it. */
const tallShare = 0.5;

/** What the call is about. A list that keeps focus on itself names its active item. */
export function targetOf({ path, press }: Call): HTMLElement {
  const origin = path[0]!;
  const activeId = !press && origin.getAttribute('aria-activedescendant');
  const activeItem = activeId ? (origin.getRootNode() as Document).getElementById(activeId) : null;
  return activeItem ?? origin;
}

/** Nothing, if the app has meanwhile removed the region. */
export function placeFor(call: Call): Place | undefined {
  const path = call.path.filter(isUsable);
  const opener = path.find(isFocusable) ?? path[0];
  if (!opener) return undefined;
  if (call.press) return { anchor: opener, area: pointOn(opener, call.press.clientX, call.press.clientY), opener };
  const target = targetOf(call);
  const anchor = isUsable(target) ? target : opener;
  return { anchor, area: areaOf(anchor), opener };
}

function isFocusable(element: HTMLElement): boolean {
  return element.tabIndex >= 0 || element.hasAttribute('tabindex');
}

/** The element, or the first corner in sight of a tall one. */
function areaOf(element: HTMLElement): Area {
  const { left, right, top, height } = element.getBoundingClientRect();
  if (height < innerHeight * tallShare) return element;
  return pointOn(element, isRtl(element) ? right : left, Math.max(top, 0));
}

/** A point of the viewport, which from now on moves with the element. */
function pointOn(element: HTMLElement, x: number, y: number): Area {
  const start = element.getBoundingClientRect();
  return {
    getBoundingClientRect() {
      const now = element.getBoundingClientRect();
      return { x: x + now.x - start.x, y: y + now.y - start.y, width: 0, height: 0 };
    },
  };
}
