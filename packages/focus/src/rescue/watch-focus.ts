import { activeElement, ancestry } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage, listen } from '@aurelia-a11y/core/internal';

/**
 * - `moved`: an element has just taken focus.
 * - `changed`: the focused element was blurred, or it or an ancestor changed. Rendering is done.
 * - `taken-out`: the same, and one of them was taken out of the page, if only to be put back.
 */
export type FocusChange = 'moved' | 'changed' | 'taken-out';

/** Reports what happens to focus. Events alone would not do: Firefox and WebKit fire none for a removed element. */
export function watchFocus(report: (change: FocusChange) => void): Dispose {
  let path: Node[] = [];
  let pendingChange: FocusChange = 'changed';
  let transitTimer: ReturnType<typeof setTimeout> | undefined;
  let stopListening: Dispose | undefined;

  const observer = new MutationObserver(records => {
    const removedNodes = records.flatMap(record => [...record.removedNodes]);
    if (removedNodes.some(node => path.includes(node))) pendingChange = 'taken-out';
    void reportAfterRender();
  });

  async function reportAfterRender(): Promise<void> {
    await afterRender();
    if (stopListening && !transitTimer) follow(pendingChange);
  }

  /** Microtasks run between the two halves of a user's move, when focus seems to be on the body. */
  function onBlur(event: FocusEvent): void {
    if (event.relatedTarget) transitTimer ??= setTimeout(() => follow(pendingChange));
    else void reportAfterRender();
  }

  function onFocusin(): void {
    follow('moved');
  }

  /** Reports, and then watches wherever focus has come to be. */
  function follow(change: FocusChange): void {
    // Jest takes the page away after a test, with the app still running.
    if (!hasPage()) return;
    report(change);
    stop();
    pendingChange = 'changed';
    path = ancestry(activeElement());
    // Focus events stay within the shadow root in which focus moves.
    const roots = [...new Set([document, ...path.map(node => node.getRootNode())])];
    for (const node of [...path, ...roots]) observer.observe(node, { attributes: true, childList: true });
    stopListening = disposeAll(
      ...roots.map(root => listen(root, 'focusin', onFocusin, true)),
      ...roots.map(root => listen(root, 'blur', onBlur, true)),
    );
  }

  function stop(): void {
    observer.disconnect();
    clearTimeout(transitTimer);
    transitTimer = undefined;
    stopListening?.();
    stopListening = undefined;
  }

  follow('moved');
  return stop;
}
