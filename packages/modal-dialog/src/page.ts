import { ancestry } from '@aurelia-a11y/core';
import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import { onLayersChange, topModal } from '@aurelia-a11y/focus/internal';
import { lockScroll } from './scroll-lock.ts';

/** The open dialogs of every app on the page, each with the function that keeps it in sight. */
const dialogs = new Map<Element | undefined, () => unknown>();
const madeInert = new Set<Element>();
let observer: MutationObserver;
let stop: Dispose;
let current: Element | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Locks the page, and keeps all but the top modal inert, until the last dialog lets go. */
export function holdPage(dialog: Element, keepShown: () => unknown): Dispose {
  if (dialogs.set(dialog, keepShown).size === 1) {
    observer = new MutationObserver(update);
    stop = disposeAll(lockScroll(), onLayersChange(update), update);
  }
  return () => {
    dialogs.delete(dialog);
    if (!dialogs.size) stop();
  };
}

/** Takes our `inert` off the elements. One that the app has set meanwhile has an empty value, and stays. */
export function liftInert(elements: Element[]): void {
  for (const element of elements)
    if (madeInert.delete(element) && element.getAttribute('inert')) element.removeAttribute('inert');
}

function update(): void {
  const top = dialogs.size ? topModal() : undefined;
  if (top !== current) {
    clearTimeout(timer);
    // Orca loses a dialog's name when the page turns inert in the same moment as focus moves, which is why showModal() is silent.
    // It has needed 200 ms on a busy machine. Until then the shield stops the pointer, and the trap stops Tab.
    timer =
      (current = top) &&
      setTimeout(() => {
        timer = undefined;
        update();
      }, 250);
  }
  liftInert(ancestry(top));
  dialogs.get(top)?.();

  const path = ancestry(top).slice(0, -1);
  // Under a native modal the browser does this itself, and undoes it in time to give focus back.
  const siblings = top?.matches('dialog:modal')
    ? []
    : path.slice(0, -1).flatMap(node => [...node.parentNode!.children]);
  // A closed dialog may be opened with showModal(), and must be able to take focus then.
  const behind = new Set(
    siblings.filter(
      node => !path.includes(node as HTMLElement) && !node.matches('[data-a11y-never-inert],dialog:not([open])'),
    ),
  );
  liftInert([...madeInert].filter(node => !behind.has(node)));
  for (const node of behind) {
    if (timer || node.hasAttribute('inert')) continue;
    node.setAttribute('inert', 'inert');
    madeInert.add(node);
  }

  observer.disconnect();
  for (const node of path) {
    const root = node.getRootNode();
    observer.observe(node, { attributes: true, childList: true });
    observer.observe(root, { attributeFilter: ['inert', 'open'], childList: root !== document, subtree: true });
  }
}
