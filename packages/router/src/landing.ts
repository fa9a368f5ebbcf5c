import { activeElement, contains, findTarget, isShown } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { findItem, forceFocus, guardFocus, isUsable, reveal, topModal } from '@aurelia-a11y/focus/internal';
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
  const guard = (): void => {
    const stopLast = stopGuarding;
    stopGuarding = guardFocus(activeElement() ?? document.body, () => () => !isOver && !topModal());
    stopLast?.();
  };
  guard();
  return disposeAll(
    listen(document, 'focusin', guard),
    () => stopGuarding!(),
    () => (isOver = true),
  );
}

function findShown(root: Element | undefined, selector: string): HTMLElement | undefined {
  return root && findItem(root, element => element.matches(selector) && isShown(element));
}

/** The first `h1` in `main`, else `main`. Under a modal, or on a page with no `main`, the new view stands in. */
export function findStart(app: HTMLElement, view: HTMLElement | undefined): HTMLElement | undefined {
  const landmark = 'main,[role=main]';
  const main = topModal() ? undefined : (findShown(app, landmark) ?? app.closest<HTMLElement>(landmark) ?? undefined);
  return (
    findShown(main ?? view, 'h1,[role=heading][aria-level="1"]') ?? main ?? findShown(view, 'h2,h3,h4,h5,h6') ?? view
  );
}

export function findChosen(
  focus: A11yRouteOptions['focus'],
  app: HTMLElement,
  view: HTMLElement | undefined,
): HTMLElement | null {
  const target = typeof focus === 'function' ? focus() : focus;
  return target && target !== true ? findTarget(target, view && contains(app, view) ? view : app) : null;
}

export function findFragment(fragment: string): HTMLElement | undefined {
  return fragment
    ? findItem(
        document.body,
        element => element.id === fragment || (element.localName === 'a' && element.getAttribute('name') === fragment),
      )
    : undefined;
}

export async function focusFragment(target: HTMLElement): Promise<boolean> {
  reveal(target);
  if (!isUsable(target)) await afterRender();
  target.scrollIntoView();
  return forceFocus(target, { preventScroll: true });
}
