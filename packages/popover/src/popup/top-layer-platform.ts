import { isRtl } from '@aurelia-a11y/core';
import type { Dimensions, Platform, Rect } from '@floating-ui/core';

/** An element, or anything else that has a box in the viewport. */
export interface Area {
  getBoundingClientRect(): Rect;
}

/**
 * How Floating UI measures a popup in the top layer. No ancestor clips, scales or offsets it there, so most of the
 * library's own DOM platform has nothing to do.
 */
export const topLayerPlatform: Platform = {
  getElementRects: ({ reference, floating }) => ({
    reference: placeOf(reference as Area),
    floating: { x: 0, y: 0, ...sizeOf(floating as HTMLElement) },
  }),
  getClippingRect: visibleArea,
  getDimensions: sizeOf,
  isRTL: isRtl,
};

/** The area's box, in the coordinates of `position: fixed`. */
export function placeOf(area: Area): Rect {
  const { x, y, width, height } = area.getBoundingClientRect();
  // Safari measures from the visual viewport, which a pinch or the on-screen keyboard moves.
  const isSafari = !!window.visualViewport && CSS.supports('-webkit-backdrop-filter', 'none');
  const origin = isSafari ? visibleArea() : { x: 0, y: 0 };
  return { x: x + origin.x, y: y + origin.y, width, height };
}

/** Not the bounding box, which an entrance animation may be scaling. */
function sizeOf({ offsetWidth, offsetHeight }: HTMLElement): Dimensions {
  return { width: offsetWidth, height: offsetHeight };
}

function visibleArea(): Rect {
  const html = document.documentElement;
  const { offsetLeft = 0, offsetTop = 0, width = innerWidth, height = innerHeight } = window.visualViewport ?? {};
  // The gutter that a dialog's scroll lock leaves counts as viewport, but clips what lies in it.
  const hasGutter = getComputedStyle(html).scrollbarGutter === 'stable';
  return { x: offsetLeft, y: offsetTop, width: hasGutter ? Math.min(width, html.offsetWidth) : width, height };
}
