import { ancestry } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, matchesState } from '@aurelia-a11y/core/internal';
import { onLayersChange, topModal } from '@aurelia-a11y/focus/internal';
import { liftInert, liftInertExcept, makeInert } from './inert.ts';
import { lockScroll } from './scroll-lock.ts';

/**
 * Orca loses a dialog's name when the page turns inert in the same moment as focus moves, which is why showModal() is
 * silent. It has needed 200 ms on a busy machine. Until then the shield stops the pointer, and the trap stops Tab.
 */
const inertDelay = 250;

/** A closed dialog may be opened with showModal(), and must be able to take focus then. */
const neverInert = '[data-a11y-never-inert],dialog:not([open])';

/** The open dialogs of every app on the page, each with the function that keeps it in sight. */
const dialogs = new Map<Element, () => unknown>();
let observer: MutationObserver;
let releasePage: Dispose;
let currentModal: Element | undefined;
let pendingInert: ReturnType<typeof setTimeout> | undefined;

/** Locks the page, and keeps all but the top modal inert, until the last dialog lets go. */
export function holdPage(dialog: Element, keepShown: () => unknown): Dispose {
  dialogs.set(dialog, keepShown);
  if (dialogs.size === 1) {
    observer = new MutationObserver(update);
    releasePage = disposeAll(lockScroll(), onLayersChange(update), update);
  }
  return () => {
    dialogs.delete(dialog);
    if (!dialogs.size) releasePage();
  };
}

function update(): void {
  const modal = dialogs.size ? topModal() : undefined;
  if (modal !== currentModal) changeModal(modal);
  liftInert(ancestry(modal));
  if (modal) dialogs.get(modal)?.();

  const behind = findBehind(modal);
  liftInertExcept(behind);
  if (!pendingInert) makeInert(behind);
  observeAround(modal);
}

function changeModal(modal: Element | undefined): void {
  currentModal = modal;
  clearTimeout(pendingInert);
  pendingInert = undefined;
  if (!modal) return;
  pendingInert = setTimeout(() => {
    pendingInert = undefined;
    update();
  }, inertDelay);
}

/** The siblings of the modal and of its ancestors within `body`. */
function findBehind(modal: Element | undefined): Set<Element> {
  // Under a native modal the browser does this itself, and undoes it in time to give focus back.
  if (!modal || matchesState(modal, 'dialog:modal')) return new Set();
  const path: Element[] = ancestry(modal).slice(0, -2);
  const siblings = path.flatMap(node => [...node.parentNode!.children]);
  return new Set(siblings.filter(node => !path.includes(node) && !node.matches(neverInert)));
}

function observeAround(modal: Element | undefined): void {
  observer.disconnect();
  for (const node of ancestry(modal).slice(0, -1)) {
    const root = node.getRootNode();
    observer.observe(node, { attributes: true, childList: true });
    observer.observe(root, { attributeFilter: ['inert', 'open'], childList: root !== document, subtree: true });
  }
}
