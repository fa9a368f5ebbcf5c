import { activeElement, contains, findTarget, isShown } from '@aurelia-a11y/core';
import { type Dispose, listen, matches } from '@aurelia-a11y/core/internal';
import { findItem, guardFocus, isUsable, topModal } from '@aurelia-a11y/focus/internal';
import type { A11yRouteOptions } from './options.ts';

export function isAdrift(): boolean {
  const active = activeElement();
  return !active || active === document.body || !isUsable(active);
}

/**
 * When the old view goes, nothing else may rescue focus: it moves once, into the finished view.
 * Guards act innermost first, so this one stands on the focused element itself, ahead of any `a11y-focus-keeper`.
 */
export function claimLostFocus(): Dispose {
  let isOver = false;
  let stopGuarding: Dispose | undefined;
  // Under a modal, the modal's own guard keeps focus inside it.
  const holdsRescue = (): boolean => !isOver && !topModal();
  const guard = (): void => {
    const stopLast = stopGuarding;
    stopGuarding = guardFocus(activeElement() ?? document.body, () => holdsRescue);
    stopLast?.();
  };
  guard();
  const stopListening = listen(document, 'focusin', guard);
  return () => {
    stopListening();
    stopGuarding?.();
    isOver = true;
  };
}

function findShown(root: Element | undefined, selector: string): HTMLElement | undefined {
  return root && findItem(root, element => matches(element, selector) && isShown(element));
}

function findMain(app: HTMLElement): HTMLElement | undefined {
  const landmark = 'main,[role=main]';
  return findShown(app, landmark) ?? app.closest<HTMLElement>(landmark) ?? undefined;
}

export function isHeading(element: Element | undefined): boolean {
  return matches(element, 'h1,h2,h3,h4,h5,h6,[role=heading]');
}

export function findTopHeading(root: Element | undefined): HTMLElement | undefined {
  return findShown(root, 'h1,[role=heading][aria-level="1"]');
}

export function findHeading(root: Element | undefined): HTMLElement | undefined {
  return findTopHeading(root) ?? findShown(root, 'h2,h3,h4,h5,h6,[role=heading]');
}

/** The first `h1` in `main`, else `main`. Under a modal, or on a page with no `main`, the new view stands in. */
export function findStart(app: HTMLElement, view: HTMLElement | undefined): HTMLElement | undefined {
  const main = topModal() ? undefined : findMain(app);
  if (main) return findTopHeading(main) ?? main;
  return findHeading(view) ?? view;
}

/** What the `focus` option names. */
export function findChosen(
  focus: A11yRouteOptions['focus'],
  app: HTMLElement,
  view: HTMLElement | undefined,
): HTMLElement | null {
  const target = typeof focus === 'function' ? focus() : focus;
  if (!target || target === true) return null;
  return findTarget(target, view && contains(app, view) ? view : app);
}

export function findFragment(fragment: string): HTMLElement | undefined {
  if (!fragment) return undefined;
  const isNamedAnchor = (element: Element): boolean =>
    element.localName === 'a' && element.getAttribute('name') === fragment;
  return findItem(document.body, element => element.id === fragment || isNamedAnchor(element));
}
