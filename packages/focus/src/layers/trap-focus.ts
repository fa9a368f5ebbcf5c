import { activeElement, contains, isShown } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage, isTab, listen } from '@aurelia-a11y/core/internal';
import { forceFocus, tryFocus } from '../focusing/try-focus.ts';
import { tabStops } from '../navigation/tab-stops.ts';
import { focusNear } from '../rescue/focus-nearby.ts';
import { guardFocus } from '../rescue/guard-focus.ts';
import { layers } from './open-layers.ts';
import { topModal } from './topmost.ts';

const positiveTabindex = '[tabindex]:not([tabindex^="-"],[tabindex="0"])';

/** The roots of the active traps, with the one in charge last. */
const traps: HTMLElement[] = [];

/**
 * Keeps focus inside the root, which the caller focuses first. The browser still does the tabbing, so frames, media
 * controls and radio groups behave natively. Two Tab stops at the edges turn it round, and exist only while a Tab
 * could reach them.
 */
export function trapFocus(root: HTMLElement): Dispose {
  if (!hasPage()) return () => {};
  const layersBelow = [...layers];
  const startEdge = createEdge(() => step(true));
  const endEdge = createEdge(() => step(false));
  let lastFocused: HTMLElement | undefined;

  function isInCharge(): boolean {
    const modal = topModal();
    return traps.findLast(isShown) === root && (!modal || contains(modal, root));
  }

  function isAllowed(element: Element | null): boolean {
    const layersAbove = layers.filter(layer => !layersBelow.includes(layer));
    return contains(root, element) || layersAbove.some(layer => contains(layer.element, element));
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
    if (active?.matches('iframe,video,audio') && isInCharge()) addEdges();
    else if (!isEdge(active)) removeEdges();
  }

  /** Focuses the stop after `from`, else the first one. */
  function step(backward: boolean, from?: HTMLElement | null): void {
    const stops = tabStops(root).filter(stop => !isEdge(stop));
    if (backward) stops.reverse();
    const following = stops.slice(stops.indexOf(from!) + 1);
    const focused = focusFirst([...following, ...stops]);
    if (focused) enterFrame(focused, backward);
    else forceFocus(root);
  }

  function prepareForTab(event: KeyboardEvent): void {
    if (isTab(event)) addEdges();
  }

  function takeOverTab(event: KeyboardEvent): void {
    if (!isTab(event) || event.defaultPrevented || !isInCharge()) return;
    const active = activeElement();
    // From the root itself, or among positive tabindex values, the browser's next stop may lie beyond the edges.
    const mayPassEdges = active === root || root.querySelector(positiveTabindex);
    if (isAllowed(active) && !mayPassEdges) return;
    event.preventDefault();
    step(event.shiftKey, active);
  }

  async function onFocusin(): Promise<void> {
    updateEdges();
    // The app may be ending the trap and moving focus in one go.
    await afterRender();
    if (!isInCharge() || isAllowed(activeElement())) return;
    if (!tryFocus(lastFocused)) step(false);
  }

  return disposeAll(
    addTrap(root),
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

function focusFirst(stops: HTMLElement[]): HTMLElement | undefined {
  for (const stop of stops) {
    if (tryFocus(stop)) return stop;
  }
  return undefined;
}

/** Firefox cannot Shift+Tab onwards from a frame's bare document, once the frame has been visited. */
function enterFrame(element: HTMLElement, backward: boolean): void {
  const body = (element as Partial<HTMLIFrameElement>).contentDocument?.body;
  if (!body) return;
  const stops = tabStops(body);
  focusFirst(backward ? stops.reverse() : stops);
}
