/** The element that the URL's fragment names, in the same tree as `near`. */
export function fragmentTarget(near: Element): HTMLElement | null | undefined {
  let id = location.hash.slice(1);
  try {
    id = decodeURIComponent(id);
  } catch {
    // A stray percent sign stands for itself.
  }
  return (near.getRootNode() as Partial<Document>).getElementById?.(id);
}
