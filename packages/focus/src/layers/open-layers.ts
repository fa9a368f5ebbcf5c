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
  const native =
    ancestry(activeElement()).find(node => node.matches('dialog:modal')) ??
    [...document.querySelectorAll<HTMLElement>('dialog:modal')].pop();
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
  return natives.some(native => native && !contains(native, top?.element) && !contains(native, top?.trigger))
    ? undefined
    : top;
}

function listenForDismissal(): Dispose {
  let pressed: Layer | undefined;

  const ifOutside = (layer: Layer | undefined, event: Event): Layer | undefined =>
    event.composedPath().some(node => node === layer?.element || node === layer?.trigger) ? undefined : layer;

  function release(event: Event): void {
    const layer = ifOutside(pressed, event);
    // A modal waits for the click, which on a touch screen would else land on the page behind it.
    pressed = layer?.modal && event.type !== 'click' ? layer : undefined;
    if (!pressed && layers.includes(layer!)) layer!.dismiss('outside', event);
  }

  return disposeAll(
    // Last in line, so that a control can claim Escape with preventDefault().
    listen(window, 'keydown', event => {
      const top = event.key === 'Escape' && !event.defaultPrevented && !isComposing(event) && topLayer();
      if (!top) return;
      event.preventDefault();
      if (!event.repeat) top.dismiss('escape', event);
    }),
    listen(window, 'pointerdown', event => (pressed = ifOutside(topLayer(), event)), true),
    listen(window, 'pointerup', release, true),
    listen(window, 'click', release, true),
  );
}
