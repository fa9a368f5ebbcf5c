import { isRtl, type Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import {
  computePosition,
  detectOverflow,
  flip,
  type MiddlewareState,
  offset,
  type Placement as PhysicalPlacement,
  shift,
} from '@floating-ui/dom';

/** A side of the anchor, and optionally the edge to align with. `start` and `end` follow the text's direction. */
export type Placement = `${'top' | 'bottom' | 'start' | 'end' | 'left' | 'right'}${'' | '-start' | '-end'}`;

export interface PositionOptions {
  anchor: HTMLElement;
  /** The default is `bottom-start`. */
  placement?: Placement;
  /** Pixels between the anchor and the popup. The default is 6. */
  gap?: number;
  /** Makes the popup as wide as the anchor. */
  matchWidth?: boolean;
}

/** Pixels kept clear at the viewport's edges. */
const padding = 8;

export function asPlacement(): Parser<Placement | undefined> {
  return createParser('top, bottom, start or end, alone or with -start or -end', input =>
    typeof input === 'string'
      ? (/^(top|bottom|start|end|left|right)(-start|-end)?$/.exec(input.toLowerCase())?.[0] as Placement | undefined)
      : undefined,
  );
}

/** The space on the popup's side of the anchor. Resizing in here, as `size()` does, would have `flip()` compare sides at different sizes. */
async function measureRoom(state: MiddlewareState): Promise<{ data: object }> {
  const {
    placement,
    rects: { floating },
  } = state;
  const overflow = await detectOverflow(state, { padding });
  const towardsAnchor = ({ t: 'bottom', b: 'top', l: 'right', r: 'left' } as const)[placement[0] as 't'];
  overflow[towardsAnchor] = Math.max(0, overflow[towardsAnchor]);
  return {
    data: {
      width: floating.width - overflow.left - overflow.right,
      height: floating.height - overflow.top - overflow.bottom,
    },
  };
}

export async function position(element: HTMLElement, options: PositionOptions, isRetry?: boolean): Promise<void> {
  const { anchor, placement = 'bottom-start', gap = 6, matchWidth } = options;
  const { style } = element;
  const beside = !/^(top|bottom)/.test(placement);
  if (matchWidth) style.width = `${anchor.offsetWidth}px`;
  // Its natural width is measured with the whole viewport to its right.
  style.left = '0';

  const placed = await computePosition(anchor, element, {
    strategy: 'fixed',
    placement: placement.replace(/^(start|end)/, side =>
      (side === 'start') === isRtl(anchor) ? 'right' : 'left',
    ) as PhysicalPlacement,
    middleware: [
      offset(gap),
      // With one more pixel of padding, a popup that was cut to fit still counts as too large, and moves to a roomier side.
      flip({ padding: padding + 1, crossAxis: !beside, fallbackAxisSideDirection: beside ? 'end' : 'none' }),
      shift({ padding }),
      { name: 'room', fn: measureRoom },
    ],
  });
  const room = placed.middlewareData.room as { width: number; height: number };
  const { offsetWidth, offsetHeight } = element;
  style.maxWidth = `min(${room.width}px,var(--a11y-popup-max-width,100vw))`;
  style.maxHeight = `min(${room.height}px,var(--a11y-popup-max-height,100vh))`;
  if (!isRetry && (offsetWidth !== element.offsetWidth || offsetHeight !== element.offsetHeight))
    return position(element, options, true);
  style.left = `${placed.x}px`;
  style.top = `${placed.y}px`;
  element.dataset.side = placed.placement.split('-')[0];
}
