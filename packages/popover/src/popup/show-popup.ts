import { contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, hidePopover, isElement, showPopover } from '@aurelia-a11y/core/internal';
import type { Layer } from '@aurelia-a11y/focus';
import {
  addLayer,
  belongsTo,
  containEvents,
  fullscreenElement,
  layers,
  onLayersChange,
  topModal,
} from '@aurelia-a11y/focus/internal';
import { animateClosing, finishClosing } from './closing.ts';
import { followAnchor, watchAnchorSight } from './follow-anchor.ts';
import type { PositionOptions } from './position.ts';

export interface PopupOptions extends PositionOptions {
  /** A press on it does not count as outside. The default is the anchor. */
  trigger?: HTMLElement | null;
  /** A press outside it goes on to the non-modal layer below, as from a submenu to its menu. */
  passesPress?: boolean;
  /** Pointer and key events in the popup bubble as far as this element, and not to a row or a card around it. */
  host?: HTMLElement;
  /** It only informs, so it never scrolls its anchor into sight. */
  isPassive?: boolean;
  /** The popup's `display` while it shows. With an empty one the stylesheet decides. */
  display?: string;
  /** Asks the owner to close it. The reason is `navigation`, which must not be refused, when the anchor has gone. */
  dismiss: Layer['dismiss'];
  /** Called once the popup has left the screen, which is after its closing animation. */
  onHidden?(): void;
}

/** Such an anchor's popup would lie over the modal or the full screen, where it cannot be used, and take its Escape. */
export function isBehindModal(anchor: Element): boolean {
  const modal = topModal();
  const fullscreen = fullscreenElement();
  const front = modal && !contains(modal, fullscreen) ? modal : fullscreen;
  return !!front && !belongsTo(front, anchor);
}

/**
 * Shows a connected element in the top layer, keeps it beside its anchor, and puts it on the layer stack, until the
 * result is called. It leaves focus alone.
 */
export function showPopup(popup: HTMLElement, options: PopupOptions): Dispose {
  const { anchor, host, isPassive = false } = options;
  const onLost = (): void => options.dismiss('navigation');
  finishClosing(popup);
  const lower = raise(popup, options.display);
  const leaveStack = joinStack(popup, options);
  const stopContaining = host && containEvents(popup, host);

  function hide(): void {
    lower();
    options.onHidden?.();
  }

  return disposeAll(
    followAnchor(popup, options, onLost),
    watchAnchorSight(popup, anchor, isPassive, onLost),
    () => stopContaining?.(),
    leaveStack,
    () => animateClosing(popup, hide),
  );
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
      if (reason === 'outside' && options.passesPress && below) passPress(below, event);
    },
  };
  const removeLayer = addLayer(layer);
  const stopFollowingParent = onLayersChange(() => {
    if (parent && !layers.includes(parent)) dismiss('navigation');
  });
  return disposeAll(stopFollowingParent, removeLayer);
}

function passPress(layer: Layer, event: Event | undefined): void {
  const target = event?.composedPath().find(isElement);
  const isInside = belongsTo(layer.element, target) || contains(layer.trigger, target);
  if (!layer.modal && !isInside) layer.dismiss('outside', event);
}
