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

/** Reports a submit of the input's form before the app hears of it. A script may ask for one while the user types. */
export function beforeSubmit(
  input: HTMLInputElement | HTMLButtonElement,
  listener: (event: SubmitEvent) => void,
): Dispose {
  return listen(input.getRootNode(), 'submit', event => event.target === input.form && listener(event), true);
}

export function refuseSubmit(event: SubmitEvent): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Keeps an inner input's own events from the app, which hears those that follow `a11y-change` in their place. */
export function muteInput(input: Element): Dispose {
  return disposeAll(...['input', 'change'].map(type => listen(input, type, event => event.stopPropagation())));
}
