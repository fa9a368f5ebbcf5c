import { hasPage } from '@aurelia-a11y/core/internal';

/** The element that the URL's fragment names, in the same tree as `near`. */
export function fragmentTarget(near: Element): HTMLElement | null | undefined {
  // A browser keeps the fragment from the server.
  if (!hasPage()) return undefined;
  let id = location.hash.slice(1);
  try {
    id = decodeURIComponent(id);
  } catch {
    // A stray percent sign stands for itself.
  }
  return (near.getRootNode() as Partial<Document>).getElementById?.(id);
}
