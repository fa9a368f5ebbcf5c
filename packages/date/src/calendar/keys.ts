import type { DateDuration } from '@internationalized/date';

/** How far a key moves from a day that stands in the column. Undefined for a key that is not the grid's. */
export function stepForKey(event: KeyboardEvent, column: number, isRtl: boolean): DateDuration | undefined {
  const unit = event.shiftKey ? 'years' : 'months';
  switch (event.key) {
    case 'ArrowLeft':
      return { days: isRtl ? 1 : -1 };
    case 'ArrowRight':
      return { days: isRtl ? -1 : 1 };
    case 'ArrowUp':
      return { days: -7 };
    case 'ArrowDown':
      return { days: 7 };
    case 'Home':
      return { days: -column };
    case 'End':
      return { days: 6 - column };
    case 'PageUp':
      return { [unit]: -1 };
    case 'PageDown':
      return { [unit]: 1 };
    default:
      return undefined;
  }
}
