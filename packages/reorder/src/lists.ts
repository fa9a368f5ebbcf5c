import { ancestry } from '@aurelia-a11y/core';
import type { Dispose } from '@aurelia-a11y/core/internal';
import type { Handle } from './rows.ts';

/** What a handle needs of its list. */
export interface HandleList {
  add(handle: Handle): Dispose;
  /** A handle's name or state has changed. */
  refreshSoon(): void;
}

/** By their elements, since an attribute gives no DI to what is inside it. */
export const lists: WeakMap<Element, HandleList> = /* @__PURE__ */ new WeakMap();

export function listAround(element: Element): HandleList | undefined {
  const host = ancestry(element).find(node => lists.has(node));
  return host && lists.get(host);
}
