import { ancestry } from '@aurelia-a11y/core';

/** Opens the tabs, accordion items and `details` that hide the element, in the way that find-in-page does. */
export function reveal(element: Element): void {
  const ownDetails = element.closest('summary')?.parentElement;
  for (const node of ancestry(element).reverse()) {
    // A closed `details` still shows itself and its summary.
    if (node.localName === 'details' && node !== element && node !== ownDetails) node.toggleAttribute('open', true);
    if (!isHiddenUntilFound(node)) continue;
    node.dispatchEvent(new Event('beforematch', { bubbles: true }));
    if (isHiddenUntilFound(node)) node.removeAttribute('hidden');
  }
}

function isHiddenUntilFound(element: Element): boolean {
  return element.getAttribute('hidden') === 'until-found';
}
