import { isRtl } from '@aurelia-a11y/core';
import {
  computePosition,
  type ComputePositionReturn,
  detectOverflow,
  flip,
  type MiddlewareState,
  offset,
  type Placement as PhysicalPlacement,
  shift,
  type Side,
} from '@floating-ui/core';
import type { Placement } from './placement.ts';
import { type Area, placeOf, topLayerPlatform } from './top-layer-platform.ts';

export interface PositionOptions {
  anchor: HTMLElement;
  /** The part of the anchor to lie beside, such as a point on it. The default is all of it. */
  area?: Area;
  /** The default is `bottom-start`. */
  placement?: Placement;
  /** Pixels between the anchor and the popup. The default is 6, or 10 with an arrow. */
  gap?: number;
  /** Has the stylesheet draw an arrow that points at the anchor. */
  arrow?: boolean;
  /** Makes the popup as wide as the anchor. */
  matchWidth?: boolean;
  /** Makes the popup at least as wide as the anchor. */
  minWidth?: boolean;
}

interface Room {
  width: number;
  height: number;
}

/** Pixels kept clear at the viewport's edges. */
const padding = 8;

/** Pixels between a corner and the arrow's middle, which keep it off the rounding. */
const cornerSize = 18;

const opposite = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** Puts the popup beside its anchor, and cuts it to the room that it has there. */
export async function position(popup: HTMLElement, options: PositionOptions): Promise<void> {
  const { style } = popup;
  if (options.matchWidth) style.width = `${options.anchor.offsetWidth}px`;
  if (options.minWidth) style.minWidth = `min(${options.anchor.offsetWidth}px,100vw - ${2 * padding}px)`;
  popup.toggleAttribute('data-arrow', !!options.arrow);
  // Its natural width is measured with the whole viewport to its right.
  style.left = '0';

  let place = await findPlace(popup, options);
  const wasResized = fit(popup, place);
  if (wasResized) {
    place = await findPlace(popup, options);
    fit(popup, place);
  }
  style.left = `${place.x}px`;
  style.top = `${place.y}px`;
  popup.dataset.side = sideOf(place.placement);
  if (options.arrow) placeArrow(popup, options.anchor, place);
}

function findPlace(popup: HTMLElement, options: PositionOptions): Promise<ComputePositionReturn> {
  const { anchor, area = anchor, placement = 'bottom-start', gap = options.arrow ? 10 : 6 } = options;
  const isBeside = !/^(top|bottom)/.test(placement);
  return computePosition(area, popup, {
    platform: topLayerPlatform,
    strategy: 'fixed',
    placement: toPhysical(placement, anchor),
    middleware: [
      offset(gap),
      // With one more pixel of padding, a popup that was cut to fit still counts as too large, and may change side.
      flip({ padding: padding + 1, crossAxis: !isBeside, fallbackAxisSideDirection: isBeside ? 'end' : 'none' }),
      shift({ padding }),
      { name: 'room', fn: measureRoom },
    ],
  });
}

/** Floating UI's `size()` would resize the popup at this point, and `flip()` then compare sides at different sizes. */
async function measureRoom(state: MiddlewareState): Promise<{ data: Room }> {
  const { width, height } = state.rects.floating;
  const overflow = await detectOverflow(state, { padding });
  const towardsAnchor = opposite[sideOf(state.placement)];
  overflow[towardsAnchor] = Math.max(0, overflow[towardsAnchor]);
  return {
    data: { width: width - overflow.left - overflow.right, height: height - overflow.top - overflow.bottom },
  };
}

/** Limits the popup to its room, and says whether that changed its size. */
function fit(popup: HTMLElement, place: ComputePositionReturn): boolean {
  const room = place.middlewareData.room as Room;
  const { offsetWidth, offsetHeight, style } = popup;
  style.maxWidth = `min(${room.width}px,var(--a11y-popup-max-width,100vw))`;
  style.maxHeight = `min(${room.height}px,var(--a11y-popup-max-height,100vh))`;
  return offsetWidth !== popup.offsetWidth || offsetHeight !== popup.offsetHeight;
}

/** The arrow has a fixed position, so that the popup's scrolling neither clips nor moves it. */
function placeArrow(popup: HTMLElement, anchor: Element, { x, y, placement }: ComputePositionReturn): void {
  const { offsetWidth, offsetHeight, clientTop: border, style } = popup;
  const target = placeOf(anchor);
  const alongX = keepOffCorners(target.x + target.width / 2, x, offsetWidth);
  const alongY = keepOffCorners(target.y + target.height / 2, y, offsetHeight);
  const [arrowX, arrowY] = {
    top: [alongX, y + offsetHeight - border],
    bottom: [alongX, y + border],
    left: [x + offsetWidth - border, alongY],
    right: [x + border, alongY],
  }[sideOf(placement)];
  style.setProperty('--_arrow-x', `${arrowX}px`);
  style.setProperty('--_arrow-y', `${arrowY}px`);
}

function keepOffCorners(point: number, start: number, length: number): number {
  const margin = Math.min(cornerSize, length / 2);
  return Math.max(start + margin, Math.min(point, start + length - margin));
}

function toPhysical(placement: Placement, anchor: Element): PhysicalPlacement {
  const physicalSide = (side: string): string => ((side === 'start') === isRtl(anchor) ? 'right' : 'left');
  return placement.replace(/^(start|end)/, physicalSide) as PhysicalPlacement;
}

function sideOf(placement: PhysicalPlacement): Side {
  return placement.split('-')[0] as Side;
}
