import { allElements, controlSelector, finishAnimations, isSeen, lineage } from './page.ts';

let visiting = false;

// Added before any app starts, so no component hears of a visit: no menu closes and no tab is selected.
for (const type of ['focus', 'focusin', 'blur', 'focusout']) {
  window.addEventListener(type, event => visiting && event.stopImmediatePropagation(), true);
}

/** What a user can put focus on now: with a modal open, its content alone. */
export function focusStops(): HTMLElement[] {
  const elements = allElements();
  const modal = elements.findLast(element => element.matches(':modal, [aria-modal=true]') && element.checkVisibility());
  return elements.filter(
    element =>
      element.matches(`${controlSelector}, [tabindex]:not([tabindex^="-"])`) &&
      (!modal || modal.contains(element) || lineage(element).includes(modal)),
  );
}

/** Focuses each element as a keyboard would, collects what `inspect` finds there, and puts focus back. */
export function visit(elements: HTMLElement[], inspect: (element: HTMLElement) => string[]): string[] {
  const before = allElements().findLast(element => element.matches(':focus'));
  visiting = true;
  try {
    return elements.flatMap(element => {
      element.focus({ focusVisible: true } as FocusOptions);
      if (!element.matches(':focus')) return [];
      finishAnimations();
      // A guard that passes focus on is never meant to be seen.
      return isSeen(element) || element.matches(controlSelector) ? inspect(element) : [];
    });
  } finally {
    allElements()
      .findLast(element => element.matches(':focus'))
      ?.blur();
    before?.focus({ preventScroll: true });
    visiting = false;
  }
}
