import { ancestry } from '@aurelia-a11y/core';
import { type Dispose, hasPage } from '@aurelia-a11y/core/internal';

/**
 * Reports when the element leaves the page or joins it with no word from Aurelia. Hot reload does that: it replaces
 * a component's nodes, and keeps the old ones bound.
 */
export function watchConnection(element: HTMLElement, report: () => void): Dispose {
  const observer = new MutationObserver(check);
  let wasConnected = element.isConnected;

  function observe(): void {
    observer.disconnect();
    if (!wasConnected) observer.observe(document, { childList: true, subtree: true });
    else for (const node of ancestry(element)) observer.observe(node.parentNode!, { childList: true });
  }

  function check(): void {
    // A test runner may close the window with the app still running.
    if (!hasPage()) return;
    const hasChanged = element.isConnected !== wasConnected;
    wasConnected = element.isConnected;
    observe();
    if (hasChanged) report();
  }

  observe();
  return () => observer.disconnect();
}
