import { activeElement, ancestry, contains } from '@aurelia-a11y/core';
import {
  childrenOf,
  type Dispose,
  disposeAll,
  hasPage,
  hidePopover,
  listen,
  matches,
  matchesState,
} from '@aurelia-a11y/core/internal';
import {
  belongsTo,
  focusFirst,
  fullscreenElement,
  guestsOf,
  onGuestsChange,
  onLayersChange,
  tabStops,
  topModal,
} from '@aurelia-a11y/focus/internal';
import { liftInert, liftInertExcept, makeInert } from './inert.ts';
import { dropCaretBehind } from './orca.ts';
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
/** Those that an element in full screen has come above. Each is raised again when it is the top modal. */
const covered = new WeakSet<Element>();
let observer: MutationObserver;
let releasePage: Dispose;
let unlockScroll: Dispose | undefined;
let currentModal: HTMLElement | undefined;
let pendingInert: ReturnType<typeof setTimeout> | undefined;

/** Locks the page, and keeps all but the top modal inert, until the last dialog lets go. */
export function holdPage(dialog: Element, keepShown: () => unknown): Dispose {
  dialogs.set(dialog, keepShown);
  if (dialogs.size === 1) {
    observer = new MutationObserver(update);
    setScrollLock(true);
    releasePage = disposeAll(
      onLayersChange(update),
      onGuestsChange(update),
      listen(document, 'fullscreenchange', onFullscreenChange),
      update,
    );
  }
  return () => {
    dialogs.delete(dialog);
    covered.delete(dialog);
    if (!dialogs.size) releasePage();
  };
}

function update(): void {
  // A test runner may close the window while this is pending.
  if (!hasPage()) return;
  const modal = dialogs.size ? topModal() : undefined;
  if (modal !== currentModal) changeModal(modal);
  liftInert(ancestry(modal));
  if (modal) keepOnTop(modal);

  const behind = findBehind(modal);
  liftInertExcept(behind);
  if (!pendingInert) makeInert(behind);
  // Chromium restyles the whole page for a change of `inert`, and for one of the gutter. Together they cost one pass.
  setScrollLock(!!modal);
  observeAround(modal);
}

function setScrollLock(isLocked: boolean): void {
  if (isLocked) {
    unlockScroll ??= lockScroll();
  } else {
    unlockScroll?.();
    unlockScroll = undefined;
  }
}

function keepOnTop(modal: HTMLElement): void {
  if (covered.delete(modal)) {
    hidePopover(modal);
    hidePopover(modal.parentElement!);
  }
  dialogs.get(modal)?.();
}

function onFullscreenChange(): void {
  const cover = fullscreenElement();
  const focused = activeElement();
  for (const dialog of dialogs.keys()) {
    if (cover && !belongsTo(dialog, cover)) covered.add(dialog);
  }
  update();

  // A dialog can neither take focus nor keep it while it lies outside full screen.
  const modal = currentModal;
  if (!modal || !dialogs.has(modal) || belongsTo(modal, activeElement())) return;
  const stops = tabStops(modal);
  focusFirst(contains(modal, focused) ? [focused!, ...stops] : [...stops, modal]);
}

function changeModal(modal: HTMLElement | undefined): void {
  currentModal = modal;
  clearTimeout(pendingInert);
  pendingInert = undefined;
  if (!modal) return;
  pendingInert = setTimeout(() => {
    pendingInert = undefined;
    if (hasPage()) dropCaretBehind(modal);
    update();
  }, inertDelay);
}

/** All within `body` that neither holds the modal or one of its guests, nor lies in one. */
function findBehind(modal: Element | undefined): Set<Element> {
  // Under a native modal the browser does this itself, and undoes it in time to give focus back.
  if (!modal || matchesState(modal, 'dialog:modal')) return new Set();
  const usable = new Set([modal, ...guestsOf(modal).roots]);
  const paths = new Set<Element>([...usable].flatMap(element => ancestry(element).slice(0, -2)));
  const parents = new Set([...paths].map(node => node.parentNode!));
  const siblings = [...parents].flatMap(childrenOf);
  const isSpared = (node: Element): boolean =>
    paths.has(node) || matches(node, neverInert) || ancestry(node).some(ancestor => usable.has(ancestor));
  return new Set(siblings.filter(node => !isSpared(node)));
}

function observeAround(modal: Element | undefined): void {
  observer.disconnect();
  for (const node of ancestry(modal).slice(0, -1)) {
    const root = node.getRootNode();
    observer.observe(node, { attributes: true, childList: true });
    observer.observe(root, { attributeFilter: ['inert', 'open'], childList: root !== document, subtree: true });
  }
}
