import { ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage, listen, observeSize } from '@aurelia-a11y/core/internal';

/** Tries after rendering, and again whenever the element may have been shown, enabled or filled, until it succeeds. */
export function whenShown(element: HTMLElement, attempt: () => boolean): Dispose {
  let isOver = false;
  let stopObserving: Dispose | undefined;

  function stop(): void {
    isOver = true;
    stopObserving?.();
  }

  function tryNow(): void {
    if (isOver || !hasPage()) return;
    if (attempt()) stop();
    else if (!isOver) stopObserving ??= observe(element, tryAfterRender);
  }

  function tryAfterRender(): void {
    void afterRender().then(tryNow);
  }

  tryAfterRender();
  return stop;
}

function observe(element: HTMLElement, onChange: () => void): Dispose {
  // Not tabindex: an attempt changes that itself.
  const attributeFilter = ['class', 'disabled', 'hidden', 'inert', 'open', 'style'];
  const mutations = new MutationObserver(onChange);
  for (const node of ancestry(element)) {
    const isOwn = node === element;
    mutations.observe(node, { attributes: true, attributeFilter, childList: isOwn, subtree: isOwn });
  }
  return disposeAll(
    () => mutations.disconnect(),
    observeSize(element, onChange),
    listen(element.getRootNode(), 'transitionend', onChange),
  );
}
