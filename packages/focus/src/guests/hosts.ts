import { contains } from '@aurelia-a11y/core';

/** What other people's code has put outside a layer, and which counts as inside it: a date picker in `body`, say. */
export interface Guests {
  /** The elements that hold such popups, or may come to. */
  roots: HTMLElement[];
  /** The popups that are showing. */
  popups: HTMLElement[];
}

/** The surfaces that take guests, each with the function that finds them. */
export const hosts: Map<Element, () => Guests> = /* @__PURE__ */ new Map();

export function guestsOf(surface: Element): Guests {
  return hosts.get(surface)?.() ?? { roots: [], popups: [] };
}

/** Whether the element is inside the surface, or inside one of its guests. */
export function belongsTo(surface: Element, element: Element | null | undefined): boolean {
  return contains(surface, element) || guestsOf(surface).roots.some(root => contains(root, element));
}

/** Call it as a key or a press begins. The result says whether that has closed a guest, and so is spent. */
export function noteGuests(surface: Element): () => boolean {
  const before = guestsOf(surface).popups;
  return () => before.some(popup => !guestsOf(surface).popups.includes(popup));
}
