import { type Dispose, isComposing, listen } from '@aurelia-a11y/core/internal';
import { topLayer } from './topmost.ts';

export function dismissOnEscape(): Dispose {
  // Last in line, so that a control can claim Escape with preventDefault().
  return listen(window, 'keydown', event => {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    const top = topLayer();
    if (!top) return;
    event.preventDefault();
    if (!event.repeat) top.dismiss('escape', event);
  });
}
