import { contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, hidePopover, matchesState, showPopover } from '@aurelia-a11y/core/internal';
import type { Layer } from '@aurelia-a11y/focus';
import { addLayer, layers, onLayersChange, topModal } from '@aurelia-a11y/focus/internal';
import { autoUpdate } from '@floating-ui/dom';
import { position, type PositionOptions } from './position.ts';

export interface PopupOptions extends PositionOptions {
  /** A press on it does not count as outside. The default is the anchor. */
  trigger?: HTMLElement | null;
  /** A press outside it goes on to the non-modal layer below, as from a submenu to its menu. */
  passesPress?: boolean;
  /** The popup's `display` while it shows. With an empty one the stylesheet decides. */
  display?: string;
  /** Asks the owner to close it. The reason is `navigation`, which must not be refused, when the anchor has gone. */
  dismiss: Layer['dismiss'];
  /** Called once the popup has left the screen. */
  onHidden?(): void;
}

/** Such an anchor's popup would lie over the modal, where it cannot be used, and would take its Escape. */
export function isBehindModal(anchor: Element): boolean {
  const modal = topModal();
  return !!modal && !contains(modal, anchor);
}

/**
 * Shows a connected element in the top layer, keeps it beside its anchor, and puts it on the layer stack, until the
 * result is called. It leaves focus alone.
 */
export function showPopup(popup: HTMLElement, options: PopupOptions): Dispose {
  const lower = raise(popup, options.display);
  const leaveStack = joinStack(popup, options);
  return disposeAll(followAnchor(popup, options), leaveStack, lower, () => options.onHidden?.());
}

/** What placement and hiding depend on is set inline, where no reset reaches it. */
function raise(popup: HTMLElement, display: string | undefined): Dispose {
  const { style } = popup;
  popup.setAttribute('popover', 'manual');
  popup.classList.add('a11y-popup');
  Object.assign(style, {
    display: display ?? style.display,
    position: 'fixed',
    inset: '0 auto auto 0',
    margin: '0',
    boxSizing: 'border-box',
    maxWidth: '',
    maxHeight: '',
  });
  showPopover(popup);
  return () => {
    hidePopover(popup);
    if (display !== undefined) style.display = 'none';
  };
}

function joinStack(popup: HTMLElement, options: PopupOptions): Dispose {
  const { anchor, trigger = anchor, dismiss } = options;
  const parent = layers.findLast(layer => contains(layer.element, anchor));
  const layer: Layer = {
    element: popup,
    trigger,
    dismiss(reason, event) {
      const below = layers[layers.indexOf(layer) - 1];
      dismiss(reason, event);
      if (reason === 'outside' && options.passesPress && below) passPress(below, event!);
    },
  };
  const removeLayer = addLayer(layer);
  const stopFollowingParent = onLayersChange(() => {
    if (parent && !layers.includes(parent)) dismiss('navigation');
  });
  return disposeAll(stopFollowingParent, removeLayer);
}

function passPress(layer: Layer, event: Event): void {
  const isInside = event.composedPath().some(node => node === layer.element || node === layer.trigger);
  if (!layer.modal && !isInside) layer.dismiss('outside', event);
}

function followAnchor(popup: HTMLElement, options: PopupOptions): Dispose {
  const { anchor } = options;
  const isInTopLayer = (): boolean => matchesState(popup, ':popover-open');
  // A test DOM has neither a top layer nor `checkVisibility`.
  const hasTopLayer = isInTopLayer();
  let isPlaced = false;

  function isStranded(): boolean {
    const hasAnchor = (anchor as Partial<Element>).checkVisibility?.() ?? anchor.isConnected;
    // Moving an element, as `repeat.for` does, takes it out of the top layer.
    return !hasAnchor || (hasTopLayer && !isInTopLayer());
  }

  return autoUpdate(anchor, popup, () => {
    // It closes afterwards, since Floating UI starts a new observer once this returns, even if it was stopped.
    if (isPlaced && isStranded()) queueMicrotask(() => options.dismiss('navigation'));
    else void position(popup, options);
    isPlaced = true;
  });
}
