import { activeElement, contains, isShown } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage, isTab, listen, matches } from '@aurelia-a11y/core/internal';
import { focusFirst, forceFocus, tryFocus } from '../focusing/try-focus.ts';
import { tabStops } from '../navigation/tab-stops.ts';
import { focusNear } from '../rescue/focus-nearby.ts';
import { guardFocus } from '../rescue/guard-focus.ts';
import { hostPopups } from '../guests/host-popups.ts';
import { belongsTo, guestsOf } from '../guests/hosts.ts';
import { layers } from './open-layers.ts';
import { topModal } from './topmost.ts';

const positiveTabindex = '[tabindex]:not([tabindex^="-"],[tabindex="0"])';

/** The roots of the active traps, with the one in charge last. */
const traps: HTMLElement[] = [];

/**
 * Keeps focus inside the root, which the caller focuses first. The browser still does the tabbing, so frames, media
 * controls and radio groups behave natively. Two Tab stops at the edges turn it round, and exist only while a Tab
 * could reach them. Other people's popups come between the last stop and the first.
 */
export function trapFocus(root: HTMLElement): Dispose {
  if (!hasPage()) return () => {};
  const layersBelow = [...layers];
  const startEdge = createEdge(() => turnRound(true));
  const endEdge = createEdge(() => turnRound(false));
  let lastFocused: HTMLElement | undefined;
  let isPullingBack = false;

  function isInCharge(): boolean {
    const modal = topModal();
    return traps.findLast(isShown) === root && (!modal || contains(modal, root));
  }

  function isAllowed(element: Element | null): boolean {
    const layersAbove = layers.filter(layer => !layersBelow.includes(layer));
    return belongsTo(root, element) || layersAbove.some(layer => belongsTo(layer.element, element));
  }

  function isEdge(element: Element | null | undefined): boolean {
    return element === startEdge || element === endEdge;
  }

  function addEdges(): void {
    if (!isInCharge()) return;
    const parent = root.shadowRoot ?? root;
    parent.prepend(startEdge);
    parent.append(endEdge);
  }

  function removeEdges(): void {
    startEdge.remove();
    endEdge.remove();
  }

  function updateEdges(): void {
    const active = activeElement();
    // The page hears no Tab that is pressed inside these.
    if (matches(active, 'iframe,video,audio') && isInCharge()) addEdges();
    else if (!isEdge(active)) removeEdges();
  }

  function stopsIn(parents: HTMLElement[], backward: boolean): HTMLElement[] {
    const stops = parents.flatMap(parent => tabStops(parent)).filter(stop => !isEdge(stop));
    return backward ? stops.reverse() : stops;
  }

  function visitFirst(stops: HTMLElement[], backward: boolean): void {
    if (!focusFirst(stops)) forceFocus(root);
    // Firefox cannot Shift+Tab onwards from a frame's bare document, once the frame has been visited.
    const frameBody = (activeElement() as Partial<HTMLIFrameElement> | null)?.contentDocument?.body;
    if (frameBody) focusFirst(stopsIn([frameBody], backward));
  }

  function turnRound(backward: boolean): void {
    visitFirst([...stopsIn(guestsOf(root).popups, backward), ...stopsIn([root], backward)], backward);
  }

  /** Focuses the root's stop after `from`, else its first one. */
  function step(backward: boolean, from?: HTMLElement | null): void {
    const stops = stopsIn([root], backward);
    const following = stops.slice(stops.indexOf(from!) + 1);
    visitFirst([...following, ...stops], backward);
  }

  /** The browser would go from a guest's end to whatever follows it in `body`. */
  function tabInGuest(event: KeyboardEvent, guest: HTMLElement): void {
    const backward = event.shiftKey;
    const stops = stopsIn(guestsOf(root).popups, backward);
    const index = stops.indexOf(activeElement()!);
    if (index >= 0 && contains(guest, stops[index + 1])) return;
    event.preventDefault();
    // What is no stop, such as a calendar's day, was reached from the control that had focus.
    if (index < 0) step(backward, lastFocused);
    else visitFirst([...stops.slice(index + 1), ...stopsIn([root], backward)], backward);
  }

  function prepareForTab(event: KeyboardEvent): void {
    if (isTab(event)) addEdges();
  }

  function takeOverTab(event: KeyboardEvent): void {
    if (!isTab(event) || event.defaultPrevented || !isInCharge()) return;
    const active = activeElement();
    const guest = guestsOf(root).roots.find(element => contains(element, active));
    if (guest) return tabInGuest(event, guest);
    // From the root itself, or among positive tabindex values, the browser's next stop may lie beyond the edges.
    const mayPassEdges = active === root || root.querySelector(positiveTabindex);
    if (isAllowed(active) && !mayPassEdges) return;
    event.preventDefault();
    step(event.shiftKey, active);
  }

  async function onFocusin(): Promise<void> {
    updateEdges();
    // Focus may refuse to stay, as in a page that Firefox is leaving. To insist would hang the tab.
    if (isPullingBack) return;
    // The app may be ending the trap and moving focus in one go.
    await afterRender();
    if (!hasPage() || !isInCharge() || isAllowed(activeElement())) return;
    isPullingBack = true;
    if (!tryFocus(lastFocused)) step(false);
    isPullingBack = false;
  }

  return disposeAll(
    addTrap(root),
    hostPopups(root),
    guardFocus(root, spot => {
      const [element] = spot.path;
      if (!isEdge(element)) lastFocused = element;
      return () => traps.includes(root) && (focusNear(spot, root) || forceFocus(root));
    }),
    // In the capture phase, so that a control that stops the event's propagation cannot open a way out.
    listen(window, 'keydown', prepareForTab, true),
    listen(window, 'keydown', takeOverTab),
    listen(window, 'keyup', updateEdges, true),
    listen(window, 'blur', addEdges),
    listen(document, 'focusin', onFocusin, true),
    listen(root.getRootNode(), 'focusin', onFocusin, true),
    removeEdges,
  );
}

function addTrap(root: HTMLElement): Dispose {
  // Aurelia attaches children first, yet the inner trap is the one in charge.
  const inner = traps.findIndex(other => contains(root, other));
  traps.splice(inner < 0 ? traps.length : inner, 0, root);
  return () => traps.splice(traps.indexOf(root), 1);
}

function createEdge(onFocus: () => void): HTMLElement {
  const edge = document.createElement('span');
  edge.tabIndex = 0;
  edge.style.position = 'fixed';
  edge.onfocus = onFocus;
  return edge;
}
