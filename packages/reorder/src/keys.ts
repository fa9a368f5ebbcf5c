import { isRtl } from '@aurelia-a11y/core';
import type { Move } from './move.ts';

/** How many places a Page key moves. */
const page = 10;

/** The index that a key asks for. All four arrows work, since a screen reader does not say which way a list runs. */
export function indexForKey(key: string, { to, rows, layout, parent }: Move): number | undefined {
  const down = layout.directionOf('y') || 1;
  const right = layout.directionOf('x') || (isRtl(parent) ? -1 : 1);
  switch (key) {
    case 'ArrowUp':
      return to - down;
    case 'ArrowDown':
      return to + down;
    case 'ArrowLeft':
      return to - right;
    case 'ArrowRight':
      return to + right;
    case 'PageUp':
      return to - page * down;
    case 'PageDown':
      return to + page * down;
    case 'Home':
      return 0;
    case 'End':
      return rows.length - 1;
    default:
      return undefined;
  }
}
