import { activeElement, contains, isShown } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, isTab, listen } from '@aurelia-a11y/core/internal';
import { guardFocus } from '../rescue/guard-focus.ts';
import { layers, topModal } from './open-layers.ts';
import { forceFocus, tryFocus } from '../focusing/try-focus.ts';
import { focusNear } from '../rescue/focus-nearby.ts';
import { tabStops } from '../navigation/tab-stops.ts';

const traps: HTMLElement[] = [];

/**
 * Keeps focus inside the root, which the caller focuses first. The browser still does the tabbing, so iframes, media controls and
 * radio groups behave natively. Two Tab stops at the edges turn it round, and exist only while a Tab could reach them.
 */
export function trapFocus(root: HTMLElement): Dispose {
  const layersBelow = [...layers];
  const edges = [createEdge(true), createEdge(false)] as const;
  let last: HTMLElement | undefined;

  function isInCharge(): boolean {
    const modal = topModal();
    return traps.findLast(isShown) === root && (!modal || contains(modal, root));
  }

  function isAllowed(element: Element | null): boolean {
    return (
      contains(root, element) || layers.some(layer => !layersBelow.includes(layer) && contains(layer.element, element))
    );
  }

  function createEdge(isStart: boolean): HTMLElement {
    const edge = document.createElement('span');
    edge.tabIndex = 0;
    edge.style.position = 'fixed';
    edge.onfocus = () => step(isStart);
    return edge;
  }

  function removeEdges(): void {
    for (const edge of edges) edge.remove();
  }

  function addEdges(): void {
    const parent = root.shadowRoot ?? root;
    parent.prepend(edges[0]);
    parent.append(edges[1]);
  }

  function stopsIn(parent: Element, backward: boolean): HTMLElement[] {
    const stops = tabStops(parent).filter(stop => !edges.includes(stop));
    return backward ? stops.reverse() : stops;
  }

  function step(backward: boolean, from?: HTMLElement | null): void {
    const stops = stopsIn(root, backward);
    const next = [...stops.slice(stops.indexOf(from!) + 1), ...stops].find(stop => tryFocus(stop));
    if (!next) forceFocus(root);
    // Firefox cannot Shift+Tab onwards from a frame's bare document, once the frame has been visited.
    const frame = (next as HTMLIFrameElement | undefined)?.contentDocument?.body;
    if (frame) stopsIn(frame, backward).find(stop => tryFocus(stop));
  }

  function onKeydown(event: KeyboardEvent): void {
    const active = activeElement();
    if (!isTab(event) || event.defaultPrevented || !isInCharge()) return;
    // From the root itself, or among positive tabindex values, the browser's next stop may lie beyond the edges.
    const hasOwnOrder = active === root || root.querySelector('[tabindex]:not([tabindex^="-"],[tabindex="0"])');
    if (isAllowed(active) && !hasOwnOrder) return;
    event.preventDefault();
    step(event.shiftKey, active);
  }

  function tidy(): void {
    const active = activeElement()!;
    // The page hears no Tab that is pressed inside these.
    if (active.matches('iframe,video,audio') && isInCharge()) addEdges();
    else if (!edges.includes(active)) removeEdges();
  }

  async function onFocusin(): Promise<void> {
    tidy();
    // The app may be ending the trap and moving focus in one go.
    await afterRender();
    if (isInCharge() && !isAllowed(activeElement()) && !tryFocus(last)) step(false);
  }

  // Aurelia attaches children first, yet the inner trap is the one in charge.
  const inner = traps.findIndex(other => contains(root, other));
  traps.splice(inner < 0 ? traps.length : inner, 0, root);

  return disposeAll(
    guardFocus(root, spot => {
      if (!edges.includes(spot.path[0]!)) last = spot.path[0];
      return () => traps.includes(root) && (focusNear(spot, root) || forceFocus(root));
    }),
    // In the capture phase, so that a control that stops the event's propagation cannot open a way out.
    listen(window, 'keydown', event => isTab(event) && isInCharge() && addEdges(), true),
    listen(window, 'keydown', onKeydown),
    listen(window, 'keyup', tidy, true),
    listen(window, 'blur', () => isInCharge() && addEdges()),
    listen(document, 'focusin', onFocusin, true),
    listen(root.getRootNode(), 'focusin', onFocusin, true),
    removeEdges,
    () => traps.splice(traps.indexOf(root), 1),
  );
}
