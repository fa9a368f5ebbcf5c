import { activeElement, ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, matches } from '@aurelia-a11y/core/internal';
import { tryFocus } from '@aurelia-a11y/focus/internal';

/**
 * An app that disables a fieldset while a popup in it is open would disable the popup's controls too, so their holder
 * stands after the fieldset until the result is called. With an opener that still works, the app means them to be off.
 */
export function leaveDisabledFieldset(holder: Element, opener: HTMLElement): Dispose | undefined {
  const fieldset = ancestry(holder).findLast(node => matches(node, 'fieldset[disabled]'));
  if (!fieldset || !matches(opener, ':disabled')) return undefined;
  const home = document.createComment('');
  holder.replaceWith(home);
  fieldset.after(holder);
  return () => home.replaceWith(holder);
}

/** The opener is enabled only once the app has rendered the closing. Until then focus rests near it. */
export async function focusOnceEnabled(opener: HTMLElement): Promise<void> {
  const restingPlace = activeElement();
  await afterRender();
  if (activeElement() === restingPlace || activeElement() === document.body) tryFocus(opener);
}
