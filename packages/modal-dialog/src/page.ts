import { ancestry } from '@aurelia-a11y/core';
import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import { onLayersChange, topModal } from '@aurelia-a11y/focus/internal';
import { lockScroll } from './scroll-lock.ts';

/**
 * Orca loses a dialog's name when the page turns inert in the same moment as focus moves, which is why showModal() is silent.
 * So the page turns inert this many milliseconds later. Until then the shield stops the pointer and the trap stops Tab.
 */
const inertDelay = 150;

/** A closed dialog may be opened with showModal(), and must be able to take focus then. */
const exempt = '[data-a11y-never-inert],dialog:not([open])';

/** The open dialogs of every app on the page, each with the function that keeps it in sight. */
const dialogs = new Map<Element | undefined, () => unknown>();
const madeInert = new Set<Element>();
let observer: MutationObserver;
let stop: Dispose;
let current: Element | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Locks the page, and keeps all but the top modal inert, until the last dialog lets go. */
export function holdPage(dialog: Element, keepShown: () => unknown): Dispose {
  if (!dialogs.size) {
    observer = new MutationObserver(update);
    stop = disposeAll(lockScroll(), onLayersChange(update));
  }
  dialogs.set(dialog, keepShown);
  return () => {
    dialogs.delete(dialog);
    update();
    if (!dialogs.size) stop();
  };
}

/** Takes our `inert` off the elements. One that the app has set meanwhile has an empty value, and stays. */
export function liftInert(elements: Element[]): void {
  for (const element of elements) if (madeInert.delete(element) && element.getAttribute('inert')) element.removeAttribute('inert');
}

function update(): void {
  const top = dialogs.size ? topModal() : undefined;
  observer.disconnect();
  if (top !== current) {
    current = top;
    clearTimeout(timer);
    timer = top && setTimeout(() => {
      timer = undefined;
      update();
    }, inertDelay);
  }
  liftInert(ancestry(top));
  dialogs.get(top)?.();

  const path = ancestry(top).slice(0, -1);
  // Under a native modal the browser does this itself, and undoes it in time to give focus back.
  const siblings = top?.matches(':modal') ? [] : path.slice(0, -1).flatMap(node => [...node.parentNode!.children]);
  const behind = new Set(siblings.filter(node => !path.includes(node as HTMLElement) && !node.matches(exempt)));
  liftInert([...madeInert].filter(node => !behind.has(node)));
  for (const node of timer ? [] : behind) {
    if (node.hasAttribute('inert')) continue;
    node.setAttribute('inert', 'inert');
    madeInert.add(node);
  }

  for (const node of path) {
    const root = node.getRootNode();
    observer.observe(node, { attributes: true, childList: true });
    observer.observe(root, { attributeFilter: ['inert', 'open'], subtree: true, childList: root !== document });
  }
}
