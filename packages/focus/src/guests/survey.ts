import { contains } from '@aurelia-a11y/core';
import { hasPage, matches, matchesState } from '@aurelia-a11y/core/internal';
import { CustomElement } from '@aurelia/runtime-html';
import { layers } from '../layers/open-layers.ts';
import { queryState } from '../layers/topmost.ts';
import { type Guests, guestsOf, hosts } from './hosts.ts';
import { isFloating, isPopup, isTransparent, managed, shownParts } from './shown-parts.ts';

/** The opt-in, for what is not recognised as a guest. */
export const guestMark = 'data-a11y-never-inert';

const neverGuests = 'head,body,script,style,link,template,main,nav,header,footer,aside';

export interface Survey {
  /** The elements in which a guest could appear. */
  candidates(): HTMLElement[];
  guests(): Guests;
}

const presentBeforeContent = /* @__PURE__ */ new WeakMap<Element, HTMLElement[]>();

/** Call it before the surface's content attaches, so that a popup which that content shows at once is a guest too. */
export function expectGuests(surface: Element): void {
  if (hasPage()) presentBeforeContent.set(surface, topLevelElements());
}

/**
 * Notes what the page shows as the surface opens. From then on, whatever else comes to float in `body` is a guest,
 * be it new or hidden until then. So is a popover that opens anywhere, and whatever has the mark.
 */
export function surveyPage(surface: HTMLElement): Survey {
  const present = presentBeforeContent.get(surface) ?? topLevelElements();
  presentBeforeContent.delete(surface);
  const shown = present.filter(element => contains(element, surface) || shownParts(element).length);
  const page = new Set([...shown, ...queryState(':popover-open')]);
  const guestsBelow = [...hosts.keys()].flatMap(other => guestsOf(other).roots);
  const furniture = shown.filter(element => !guestsBelow.includes(element));
  const endOfApp = findEndOfApp();

  /** A fixed header that is rendered afresh is still the page. */
  function isRerendered(element: HTMLElement): boolean {
    if (present.includes(element)) return false;
    const isInApp = endOfApp && element.compareDocumentPosition(endOfApp) === Node.DOCUMENT_POSITION_FOLLOWING;
    return isInApp || furniture.some(old => !old.isConnected && isAlike(old, element));
  }

  function isApart(element: HTMLElement): boolean {
    const holdsModal = layers.some(layer => layer.modal && contains(element, layer.element));
    const isRelated = contains(element, surface) || contains(surface, element);
    return !holdsModal && !isRelated && !matchesState(element, managed) && !element.closest('dialog');
  }

  function newcomers(): HTMLElement[] {
    return topLevelElements().filter(element => !page.has(element) && !isRerendered(element) && isApart(element));
  }

  function invited(): HTMLElement[] {
    const opened = queryState(':popover-open').filter(popover => !page.has(popover));
    return [...opened, ...queryState(`[${guestMark}]`)].filter(isApart);
  }

  return {
    candidates: () => [...newcomers(), ...invited()],
    guests() {
      const floating = newcomers().filter(element => !isTransparent(element) && shownParts(element).every(isFloating));
      // The app's own `inert` has no value, unlike a dialog's.
      const roots = [...new Set([...floating, ...invited()])].filter(root => root.getAttribute('inert') !== '');
      return { roots, popups: roots.flatMap(shownParts).filter(isPopup) };
    },
  };
}

/** Browser extensions also append to `html`. */
function topLevelElements(): HTMLElement[] {
  const elements = [...document.body.children, ...document.documentElement.children] as HTMLElement[];
  return elements.filter(element => !matches(element, neverGuests));
}

/** An app whose host is `body` renders `if.bind` and the like before a comment, and others append after that. */
function findEndOfApp(): Node | undefined {
  if (!CustomElement.for(document.body, { optional: true })) return undefined;
  return [...document.body.childNodes].findLast(node => node.nodeType === Node.COMMENT_NODE);
}

function isAlike(one: Element, other: Element): boolean {
  return one.localName === other.localName && one.id === other.id && one.className === other.className;
}
