import { isComposing } from '@aurelia-a11y/core/internal';
import type { Results } from './results.ts';

/** The keys of the search field. Home, End and the sideways arrows stay with the text. */
export function handleKey(event: KeyboardEvent, results: Results): void {
  if (event.defaultPrevented || isComposing(event)) return;
  const { pageSize } = results.list;
  switch (event.key) {
    case 'ArrowDown':
      results.move(1, true);
      break;
    case 'ArrowUp':
      results.move(-1, true);
      break;
    case 'PageDown':
      results.move(pageSize, false);
      break;
    case 'PageUp':
      results.move(-pageSize, false);
      break;
    case 'Enter':
      // The Enter that opened the palette may still be held.
      if (!event.repeat) results.enter();
      break;
    default:
      return;
  }
  event.preventDefault();
}
