import { activeElement, ancestry, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isComposing, listen } from '@aurelia-a11y/core/internal';

/** `navigation` comes from `closeAll`, and should not be refused. */
export type DismissReason = 'escape' | 'outside' | 'navigation';

export interface Layer {
  element: HTMLElement;
  /** A press on it does not count as outside. */
  trigger?: HTMLElement | null;
  modal?: boolean;
  /** Asks the layer to close. It stays on the stack until its owner takes it off. */
  dismiss(reason: DismissReason, event?: Event): void;
}

/** Bottom first. One for the page and not for each app, since two apps share a keyboard. */
export const layers: Layer[] = [];

const listeners = /* @__PURE__ */ new Set<() => void>();
let stopListening: Dispose;

/** The modal that the user is in: one of ours, or a dialog that the app opened with `showModal()`. */
export function topModal(): HTMLElement | undefined {
  const ours = layers.findLast(layer => layer.modal)?.element;
  const native = ancestry(activeElement()).find(node => node.matches('dialog:modal')) ?? [...document.querySelectorAll<HTMLElement>('dialog:modal')].pop();
  return native && !contains(native, ours) ? native : ours;
}

export function onLayersChange(listener: () => void): Dispose {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function addLayer(layer: Layer): Dispose {
  if (layers.push(layer) === 1) stopListening = listenForDismissal();
  listeners.forEach(listener => listener());
  return disposeAll(() => {
    layers.splice(layers.indexOf(layer), 1);
    if (!layers.length) stopListening();
    listeners.forEach(listener => listener());
  });
}

/** Our top layer, unless the app has opened a native modal or popover over it, which the browser dismisses. */
function topLayer(): Layer | undefined {
  const top = layers.at(-1);
  const natives = [topModal(), document.querySelector(':popover-open:not([popover=manual])')];
  return natives.some(native => native && !contains(native, top?.element) && !contains(native, top?.trigger)) ? undefined : top;
}

function listenForDismissal(): Dispose {
  let pressed: Layer | undefined;

  const isOutside = (layer: Layer, event: Event): boolean => !event.composedPath().some(node => node === layer.element || node === layer.trigger);

  function release(event: Event): void {
    // A modal waits for the click, which on a touch screen would else land on the page behind it.
    if (!pressed || (event.type === 'click') !== !!pressed.modal) return;
    const layer = pressed;
    pressed = undefined;
    if (layers.includes(layer) && isOutside(layer, event)) layer.dismiss('outside', event);
  }

  return disposeAll(
    // Last in line, so that a control can claim Escape with preventDefault().
    listen(window, 'keydown', event => {
      const top = event.key === 'Escape' && !event.defaultPrevented && !isComposing(event) && topLayer();
      if (!top) return;
      event.preventDefault();
      if (!event.repeat) top.dismiss('escape', event);
    }),
    listen(window, 'pointerdown', event => {
      const top = topLayer();
      pressed = top && isOutside(top, event) ? top : undefined;
    }, true),
    listen(window, 'pointerup', event => (pressed?.modal && !isOutside(pressed, event) ? (pressed = undefined) : release(event)), true),
    listen(window, 'click', release, true),
  );
}
