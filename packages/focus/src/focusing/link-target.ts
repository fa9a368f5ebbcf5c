import { ancestry, findTarget, type Target, uniqueId } from '@aurelia-a11y/core';
import { type Dispose, hasPage, matches } from '@aurelia-a11y/core/internal';

/**
 * Reports the id by which a link can name the target, as the target comes, goes and is replaced, and lends it one if
 * need be. Checkers such as axe know a skip link only by a fragment that names something.
 */
export function followTargetId(target: Target, link: HTMLElement, report: (id: string) => void): Dispose {
  const page = link.ownerDocument;
  const observer = hasPage() ? new MutationObserver(onMutation) : undefined;
  let found: HTMLElement | null = null;
  let loan: { element: HTMLElement; id: string } | undefined;

  function onMutation(): void {
    if (!found?.isConnected) search();
  }

  function search(): void {
    stop();
    found = findTarget(target, link);
    const path = found?.isConnected ? ancestry(found) : [];
    // A fragment cannot reach into a shadow root, so it names the host.
    const element = path.find(node => node.getRootNode() === page);
    if (element && !element.id) {
      loan = { element, id: uniqueId() };
      element.id = loan.id;
    }
    report(element?.id ?? '');

    // A target that is there can go only with an ancestor's child. One that is not may come anywhere.
    const watched = element ? path.map(node => node.parentNode!) : ancestry(link).map(node => node.getRootNode());
    for (const node of watched) observer?.observe(node, { childList: true, subtree: !element });
  }

  function stop(): void {
    observer?.disconnect();
    if (loan && loan.element.id === loan.id) loan.element.removeAttribute('id');
    loan = undefined;
  }

  if (typeof target !== 'string' || isSelector(target, link)) search();
  else report('');
  return stop;
}

/** A bad selector gets its warning when the link is followed, and not on each search. */
function isSelector(text: string, element: Element): boolean {
  try {
    matches(element, text);
    return true;
  } catch {
    return false;
  }
}
