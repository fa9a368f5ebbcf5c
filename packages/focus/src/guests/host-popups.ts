import { activeElement, ancestry, contains } from '@aurelia-a11y/core';
import {
  type Dispose,
  disposeAll,
  hasPage,
  isElement,
  listen,
  matches,
  matchesState,
} from '@aurelia-a11y/core/internal';
import { forceFocus, tryFocus } from '../focusing/try-focus.ts';
import { guardFocus } from '../rescue/guard-focus.ts';
import { onLayersChange } from '../layers/open-layers.ts';
import { topModal } from '../layers/topmost.ts';
import { belongsTo, guestsOf, hosts } from './hosts.ts';
import { raiseGuest } from './raise-guest.ts';
import { guestMark, type Survey, surveyPage } from './survey.ts';

const raised = /* @__PURE__ */ new Map<HTMLElement, Dispose>();
const listeners = /* @__PURE__ */ new Set<() => void>();

/** Calls back whenever a guest may have come, gone, shown or hidden. */
export function onGuestsChange(listener: () => void): Dispose {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** While the surface is open, other people's popups show above it and count as inside it. Call it once it is shown. */
export function hostPopups(surface: HTMLElement): Dispose {
  // With no layout, as in a test DOM, a popup cannot be told from the page.
  if (!hasPage() || !document.documentElement.offsetWidth || hosts.has(surface)) return () => {};
  const survey = surveyPage(surface);
  hosts.set(surface, () => survey.guests());

  return disposeAll(watchCandidates(surface, survey), guardGuests(surface), () => {
    hosts.delete(surface);
    arrangeGuests();
  });
}

function watchCandidates(surface: HTMLElement, survey: Survey): Dispose {
  const observer = new MutationObserver(update);
  const markObserver = new MutationObserver(records => {
    if (records.some(bringsMark)) update();
  });

  function update(): void {
    arrangeGuests();
    observer.disconnect();
    const changes = { attributes: true, childList: true };
    for (const parent of [document.documentElement, document.body]) observer.observe(parent, changes);
    for (const candidate of survey.candidates()) {
      observer.observe(candidate, { ...changes, subtree: true });
      if (candidate.shadowRoot) observer.observe(candidate.shadowRoot, { ...changes, subtree: true });
    }
  }

  function updateIfOutside(event: Event): void {
    if (!event.composedPath().includes(surface)) update();
  }

  update();
  markObserver.observe(document, { attributeFilter: [guestMark], childList: true, subtree: true });
  return disposeAll(
    onLayersChange(update),
    // These show and hide things with no change to the DOM.
    ...['toggle', 'transitionend', 'animationend', 'resize'].map(type => listen(window, type, updateIfOutside, true)),
    () => observer.disconnect(),
    () => markObserver.disconnect(),
  );
}

function bringsMark({ type, addedNodes }: MutationRecord): boolean {
  const marked = `[${guestMark}]`;
  const added = [...addedNodes].filter(isElement);
  return type === 'attributes' || added.some(element => matches(element, marked) || element.querySelector(marked));
}

/** Raises the popups that a surface in the top layer would cover, and gives the others back. */
function arrangeGuests(): void {
  const modal = topModal();
  const inUse = [...hosts.keys()].filter(surface => isInTopLayer(surface) && (!modal || contains(modal, surface)));
  const popups = inUse.flatMap(surface => guestsOf(surface).popups);

  for (const [popup, lower] of raised) {
    // One that its owner has moved has left the top layer.
    if (popups.includes(popup) && matchesState(popup, ':popover-open')) continue;
    lower();
    raised.delete(popup);
  }
  for (const popup of popups) {
    if (!popup.hasAttribute('popover')) raised.set(popup, raiseGuest(popup));
  }
  for (const listener of listeners) listener();
}

function isInTopLayer(surface: Element): boolean {
  return ancestry(surface).some(node => matchesState(node, ':popover-open'));
}

/** Takes focus back from a guest when the guest goes, or when the surface does. */
function guardGuests(surface: HTMLElement): Dispose {
  let lastInside: HTMLElement | undefined;
  const isInGuest = (element?: Element | null): boolean => !contains(surface, element) && belongsTo(surface, element);

  return disposeAll(
    guardFocus(document.documentElement, ({ path }) => {
      if (path.includes(surface)) lastInside = path[0];
      if (!isInGuest(path[0])) return undefined;
      return () => tryFocus(lastInside) || forceFocus(surface);
    }),
    () => {
      // The surface's owner gives focus back to the opener only if it has it.
      if (isInGuest(activeElement())) forceFocus(surface, { preventScroll: true });
    },
  );
}
