import { ancestry } from '@aurelia-a11y/core';

/** Opens the tabs, accordion items and `details` that hide the element, in the way that find-in-page does. */
export function reveal(element: Element): void {
  for (const node of ancestry(element).reverse()) {
    if (
      node instanceof HTMLDetailsElement &&
      node !== element &&
      !element.closest('summary')?.parentElement?.isSameNode(node)
    )
      node.open = true;
    if (node.getAttribute('hidden') !== 'until-found') continue;
    node.dispatchEvent(new Event('beforematch', { bubbles: true }));
    if (node.getAttribute('hidden') === 'until-found') node.removeAttribute('hidden');
  }
}
