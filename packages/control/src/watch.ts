import { type Dispose, hasPage } from '@aurelia-a11y/core/internal';

/** Reports each change of one attribute on any of the elements. */
export function watchAttribute(elements: Element[], name: string, onChange: () => void): Dispose {
  if (!hasPage() || !elements.length) return () => {};
  const observer = new MutationObserver(onChange);
  for (const element of elements) observer.observe(element, { attributes: true, attributeFilter: [name] });
  return () => observer.disconnect();
}
