const madeInert = new Set<Element>();

/** Ours has a value, so that one which the app sets meanwhile, and which has none, can be told from it. */
export function makeInert(elements: Iterable<Element>): void {
  for (const element of elements) {
    if (element.hasAttribute('inert')) continue;
    element.setAttribute('inert', 'inert');
    madeInert.add(element);
  }
}

/** Takes our `inert` off the elements, and leaves the app's. */
export function liftInert(elements: Element[]): void {
  for (const element of elements) {
    const wasOurs = madeInert.delete(element);
    if (wasOurs && element.getAttribute('inert')) element.removeAttribute('inert');
  }
}

export function liftInertExcept(kept: Set<Element>): void {
  liftInert([...madeInert].filter(element => !kept.has(element)));
}
