import type { Dispose } from '@aurelia-a11y/core/internal';

/** `navigation` comes from `closeAll`, and should not be refused. */
export type DismissReason = 'escape' | 'outside' | 'navigation';

export interface Layer {
  element: HTMLElement;
  /** A press on it does not count as outside. */
  trigger?: HTMLElement | null;
  modal?: boolean;
  /** Asks the layer to close. It stays on the stack until its owner takes it off. */
  dismiss(reason: DismissReason, event?: Event): void;
}

/** Bottom first. One for the page and not for each app, since two apps share a keyboard. */
export const layers: Layer[] = [];

const listeners = /* @__PURE__ */ new Set<() => void>();

export function onLayersChange(listener: () => void): Dispose {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function reportLayersChange(): void {
  for (const listener of listeners) listener();
}
