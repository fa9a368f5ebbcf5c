import { type Dispose, hasPage } from '@aurelia-a11y/core/internal';

const listeners = /* @__PURE__ */ new Map<Node, () => void>();
let observer: MutationObserver | undefined;

/** Reports children coming and going. `slotchange` would cost a binding and an observer in each row of a table. */
export function watchChildren(parent: Element, report: () => void): Dispose | undefined {
  if (!hasPage()) return undefined;
  observer ??= new MutationObserver(records => {
    for (const { target } of records) listeners.get(target)?.();
  });
  observer.observe(parent, { childList: true });
  listeners.set(parent, report);

  return () => {
    listeners.delete(parent);
    if (listeners.size) return;
    observer?.disconnect();
    observer = undefined;
  };
}
