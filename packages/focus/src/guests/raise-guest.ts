import { uniqueId } from '@aurelia-a11y/core';
import { adoptStyles, type Dispose, disposeAll, showPopover } from '@aurelia-a11y/core/internal';

const raisedMark = 'data-a11y-raised';

/** Undoes the look that browsers give a popover. */
const plainBox =
  'inset:auto;width:auto;height:auto;margin:0;border:none;padding:0;overflow:visible;color:inherit;background:none';

/**
 * Shows another's popup in the top layer, which no z-index reaches, looking and standing as it did. It is not moved,
 * since that would reload its frames, and its `style` and `class` stay its owner's.
 */
export function raiseGuest(popup: HTMLElement): Dispose {
  const id = uniqueId();
  const selector = `[${raisedMark}="${id}"]`;
  const { offsetParent } = popup;
  const isPlacedInParent = offsetParent && getComputedStyle(offsetParent).position !== 'static';
  const before = popup.getBoundingClientRect();

  // In our lowest cascade layer and with no specificity, so that the owner's rules win.
  const removeReset = adoptStyles(
    popup,
    `@layer a11y.defaults{:where(${selector}){${plainBox}}}${selector}::backdrop{display:none}`,
  );
  popup.setAttribute(raisedMark, id);
  popup.setAttribute('popover', 'manual');
  if (isPlacedInParent) discardBox(popup, selector);
  showPopover(popup);

  return disposeAll(removeReset, isPlacedInParent ? shiftBack(popup, selector, before) : () => {}, () => {
    popup.removeAttribute('popover');
    popup.removeAttribute(raisedMark);
  });
}

/** WebKit lets no press reach the content of a box whose containing block has changed. */
function discardBox(popup: HTMLElement, selector: string): void {
  const stopHiding = adoptStyles(popup, `${selector}{display:none!important}`);
  popup.getBoundingClientRect();
  stopHiding();
}

/** In the top layer, offsets count from the page's corner and not from a positioned ancestor. */
function shiftBack(popup: HTMLElement, selector: string, before: DOMRect): Dispose {
  const { x, y } = popup.getBoundingClientRect();
  return adoptStyles(popup, `${selector}{translate:${before.x - x}px ${before.y - y}px}`);
}
