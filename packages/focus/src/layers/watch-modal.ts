import { activeElement, ancestry } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, hasPage, listen } from '@aurelia-a11y/core/internal';
import { onLayersChange } from './open-layers.ts';
import { topModal } from './topmost.ts';

/** Calls back whenever `topModal()` or `usableRoot()` may have changed, also through a dialog of the app's own. */
export function watchModal(report: () => void): Dispose {
  if (!hasPage()) return () => {};
  const observer = new MutationObserver(check);

  function observe(): void {
    observer.disconnect();
    const modal = topModal();
    // An observer does not see into shadow roots. A dialog in one is likely to be opened from there.
    for (const node of [...ancestry(activeElement()), ...ancestry(modal)]) {
      observer.observe(node.getRootNode(), { attributeFilter: ['open'], subtree: true, childList: !!modal });
    }
  }

  function check(): void {
    // A test runner may close the window while this is pending.
    if (!hasPage()) return;
    observe();
    report();
  }

  observe();
  return disposeAll(
    onLayersChange(check),
    listen(document, 'focusin', check, true),
    listen(document, 'fullscreenchange', check),
    () => observer.disconnect(),
  );
}
