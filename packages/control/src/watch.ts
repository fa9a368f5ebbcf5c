import { type Dispose, hasPage } from '@aurelia-a11y/core/internal';

/** Reports each change of these attributes on any of the elements. */
export function watchAttributes(elements: Element[], names: string[], onChange: () => void): Dispose {
  if (!hasPage() || !elements.length) return () => {};
  const observer = new MutationObserver(onChange);
  for (const element of elements) observer.observe(element, { attributes: true, attributeFilter: names });
  return () => observer.disconnect();
}
