import { activeElement, ancestry } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { onLayersChange, topModal } from './open-layers.ts';

/** Calls back whenever the top modal may have changed, be it ours or a dialog that the app opens, closes or removes. */
export function watchModal(report: () => void): Dispose {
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
    observe();
    report();
  }

  observe();
  return disposeAll(onLayersChange(check), listen(document, 'focusin', check, true), () => observer.disconnect());
}
