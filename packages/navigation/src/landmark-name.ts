/** Gives a function that chooses the host's `aria-label`: the author's own, else the name that it is offered. */
export function landmarkNamer(host: Element): (offered: string) => string | null {
  let lastOffered: string | undefined;
  return offered => {
    const current = host.getAttribute('aria-label');
    if (current && current !== lastOffered) return current;
    lastOffered = offered;
    return offered || null;
  };
}
