import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';

/** Reports that focus has left the element for somewhere else on the page. */
export function onLeave(element: Element, listener: (event: FocusEvent) => void): Dispose {
  return listen(element, 'focusout', event => {
    // When the user switches windows, the active element stays as it was.
    const isInside = contains(element, activeElement()) || contains(element, event.relatedTarget as Element | null);
    if (!isInside) listener(event);
  });
}

/** Keeps an inner input's own events from the app, which hears those that follow `a11y-change` in their place. */
export function muteInput(input: Element): Dispose {
  const contain = (event: Event): void => event.stopPropagation();
  return disposeAll(listen(input, 'input', contain), listen(input, 'change', contain));
}
