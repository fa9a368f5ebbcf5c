import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

/** A side of the anchor, and optionally the edge to align with. `start` and `end` follow the text's direction. */
export type Placement = `${'top' | 'bottom' | 'start' | 'end' | 'left' | 'right'}${'' | '-start' | '-end'}`;

function readPlacement(input: unknown): Placement | undefined {
  const word = typeof input === 'string' ? input.toLowerCase() : '';
  return /^(top|bottom|start|end|left|right)(-start|-end)?$/.test(word) ? (word as Placement) : undefined;
}

export function asPlacement(): Parser<Placement | undefined> {
  return createParser('top, bottom, start or end, alone or with -start or -end', readPlacement);
}
