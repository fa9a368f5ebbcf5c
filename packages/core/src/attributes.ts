import type { Dispose } from './events.ts';
import { uniqueId } from './id.ts';

/** Writes an attribute, or removes it for null and undefined. An unchanged one is not written again. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | null | undefined,
): void {
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, value as string);
}

/** The author's id, else a new one. */
export function ensureId(element: Element): string {
  element.id ||= uniqueId();
  return element.id;
}

export function hasName(element: Element): boolean {
  return !!(element.getAttribute('aria-label') || element.getAttribute('aria-labelledby'));
}

/** Adds an id to a list such as `aria-describedby`, after the author's own. */
export function addIdReference(element: Element, name: string, id: string): Dispose {
  const otherIds = (): string[] => {
    const ids = element.getAttribute(name)?.split(/\s+/) ?? [];
    return ids.filter(other => other && other !== id);
  };
  setAttribute(element, name, [...otherIds(), id].join(' '));
  return () => setAttribute(element, name, otherIds().join(' ') || null);
}
