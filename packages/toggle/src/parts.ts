import type { ItemValue } from '@aurelia-a11y/core';
import type { Dispose } from '@aurelia-a11y/core/internal';

/** What a group needs of a toggle. */
export interface ToggleOptions {
  readonly value: ItemValue | undefined;
}

/** What a toggle needs of its group. */
export interface ToggleOwner {
  add(button: HTMLElement, options: ToggleOptions): Dispose;
  onValueChange(button: HTMLElement): void;
}

export const ownersByHost: WeakMap<Element, ToggleOwner> = /* @__PURE__ */ new WeakMap();
