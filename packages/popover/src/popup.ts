import { contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll } from '@aurelia-a11y/core/internal';
import type { Layer } from '@aurelia-a11y/focus';
import { addLayer, layers, onLayersChange, topModal } from '@aurelia-a11y/focus/internal';
import { autoUpdate } from '@floating-ui/dom';
import { position, type PositionOptions } from './position.ts';

export interface PopupOptions extends PositionOptions {
  /** A press on it does not count as outside. The default is the anchor. */
  trigger?: HTMLElement | null;
  /** A press outside it goes on to the non-modal layer below, as from a submenu to its menu. */
  passesPress?: boolean;
  /** Asks the owner to close it. The reason is `navigation`, which must not be refused, also when the anchor or the anchor's layer has gone. */
  dismiss: Layer['dismiss'];
}

/** Such an anchor's popup would lie over the modal, where it cannot be used, and would take its Escape. */
export function isBehindModal(anchor: Element): boolean {
  return !contains(topModal() ?? anchor, anchor);
}

/**
 * Shows a connected element in the top layer, keeps it beside its anchor, and puts it on the layer stack, until the result is called.
 * It leaves focus alone.
 */
export function showPopup(element: HTMLElement, options: PopupOptions): Dispose {
  const { anchor, trigger = anchor, dismiss } = options;
  const parent = layers.findLast(layer => contains(layer.element, anchor));
  element.popover = 'manual';
  element.classList.add('a11y-popup');
  Object.assign(element.style, {
    inset: '0 auto auto 0',
    margin: 0,
    boxSizing: 'border-box',
    maxWidth: '',
    maxHeight: '',
  });
  element.showPopover();

  let isPlaced = false;
  function update(): void {
    // Moving an element, as `repeat.for` does, takes it out of the top layer.
    // It closes afterwards, since Floating UI starts a new observer once this returns, even if it was stopped meanwhile.
    if (isPlaced && !(anchor.checkVisibility() && element.matches(':popover-open')))
      queueMicrotask(() => dismiss('navigation'));
    else void position(element, options);
    isPlaced = true;
  }

  const layer: Layer = {
    element,
    trigger,
    dismiss(reason, event) {
      const below = layers[layers.indexOf(layer) - 1];
      dismiss(reason, event);
      if (reason !== 'outside' || !options.passesPress || !below || below.modal) return;
      if (!event!.composedPath().some(node => node === below.element || node === below.trigger))
        below.dismiss(reason, event);
    },
  };
  const removeLayer = addLayer(layer);
  return disposeAll(
    autoUpdate(anchor, element, update),
    onLayersChange(() => parent && !layers.includes(parent) && dismiss('navigation')),
    removeLayer,
    () => element.matches(':popover-open') && element.hidePopover(),
  );
}
