import { matches } from '@aurelia-a11y/core/internal';
import { deepActiveElement, deepElements, describeElement, lineage } from '@tools/test-kit';

export const idReferences: string[] = [
  'aria-activedescendant',
  'aria-controls',
  'aria-describedby',
  'aria-details',
  'aria-errormessage',
  'aria-labelledby',
  'aria-owns',
  'for',
];

/** Containers that are one Tab stop, and what counts as their items. */
const composites = {
  '[role=tablist]': '[role=tab]',
  '[role=toolbar]': 'button, a[href]',
};

export function isShown(element: Element): boolean {
  return (
    element.checkVisibility({ visibilityProperty: true }) &&
    !lineage(element).some(ancestor => ancestor.hasAttribute('inert'))
  );
}

/** Focus is on something that a user can see and use. */
export function focusFaults(): string[] {
  const focused = deepActiveElement();
  if (!focused || focused === document.body) return ['Focus is on body'];
  if (!isShown(focused) || focused.matches(':disabled'))
    return [`Focus is on ${describeElement(focused)}, which is hidden, inert or disabled`];
  return [];
}

/** No id repeats, and every reference to one resolves. */
export function idFaults(): string[] {
  const faults: string[] = [];
  for (const element of deepElements()) {
    const root = element.getRootNode() as Document | ShadowRoot;
    const ownId = element.getAttribute('id');
    if (ownId && root.getElementById(ownId) !== element) faults.push(`The id "${ownId}" repeats`);
    for (const name of idReferences) {
      const missing =
        element
          .getAttribute(name)
          ?.split(/\s+/)
          .filter(id => id && !root.getElementById(id)) ?? [];
      if (missing.length > 0) faults.push(`${name} of ${describeElement(element)} points at nothing`);
    }
  }
  return faults;
}

/** Each composite has one Tab stop, or at most one if none of its items is enabled. */
export function tabStopFaults(): string[] {
  const elements = deepElements();
  return Object.entries(composites).flatMap(([container, item]) =>
    elements
      .filter(element => matches(element, container) && isShown(element))
      .flatMap(composite => {
        const items = [...composite.querySelectorAll<HTMLElement>(item)].filter(
          element => element.closest(container) === composite && isShown(element) && !element.matches(':disabled'),
        );
        const stops = items.filter(element => element.tabIndex >= 0).length;
        const sound = stops === 1 || (stops === 0 && items.every(element => element.ariaDisabled === 'true'));
        return sound ? [] : [`${describeElement(composite)} has ${stops} Tab stops`];
      }),
  );
}
