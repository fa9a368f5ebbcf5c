import { isRtl, type Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { computePosition, flip, offset, type Placement as PhysicalPlacement, shift, size } from '@floating-ui/dom';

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
    (typeof input === 'string' ? (/^(top|bottom|start|end|left|right)(-start|-end)?$/.exec(input.toLowerCase())?.[0] as Placement | undefined) : undefined));
}

export async function position(element: HTMLElement, options: PositionOptions, isRetry?: boolean): Promise<void> {
  const { anchor, placement = 'bottom-start', gap = 6, matchWidth } = options;
  const { style } = element;
  const beside = !/^(top|bottom)/.test(placement);
  let room!: { availableWidth: number; availableHeight: number };
  if (matchWidth) style.width = `${anchor.offsetWidth}px`;
  // Its natural width is measured with the whole viewport to its right.
  style.left = '0';

  const placed = await computePosition(anchor, element, {
    strategy: 'fixed',
    placement: placement.replace(/^(start|end)/, side => ((side === 'start') === isRtl(anchor) ? 'right' : 'left')) as PhysicalPlacement,
    middleware: [
      offset(gap),
      // With one more pixel of padding, a popup that was cut to fit still counts as too large, and moves to a roomier side.
      flip({ padding: padding + 1, crossAxis: !beside, fallbackAxisSideDirection: beside ? 'end' : 'none' }),
      shift({ padding }),
      // Resizing in here would have flip() compare sides that it measured at different sizes.
      size({ padding, apply: state => void (room = state) }),
    ],
  });
  const { offsetWidth, offsetHeight } = element;
  style.maxWidth = `min(${room.availableWidth}px,var(--a11y-popup-max-width,100vw))`;
  style.maxHeight = `min(${room.availableHeight}px,var(--a11y-popup-max-height,100vh))`;
  if (!isRetry && (offsetWidth !== element.offsetWidth || offsetHeight !== element.offsetHeight)) return position(element, options, true);
  style.left = `${placed.x}px`;
  style.top = `${placed.y}px`;
  element.dataset.side = placed.placement.split('-')[0];
}
