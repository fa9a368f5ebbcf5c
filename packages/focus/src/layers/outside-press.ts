import { type Dispose, disposeAll, isElement, listen } from '@aurelia-a11y/core/internal';
import { noteDismissal, repeatsOpeningPress } from './double-press.ts';
import { belongsTo, noteGuests } from '../guests/hosts.ts';
import { type Layer, layers } from './open-layers.ts';
import { isRelayed } from './relay-event.ts';
import { topLayer } from './topmost.ts';

/** The width in pixels of a scrollbar that takes no room, and so cannot be measured. */
const overlayScrollbar = 16;

interface OutsidePress {
  layer: Layer;
  hasClosedGuest(): boolean;
}

/** Dismisses the top layer for a press that both starts and ends outside it. */
export function dismissOnOutsidePress(): Dispose {
  let press: OutsidePress | undefined;

  function onPress(event: PointerEvent): void {
    if (isRelayed(event)) return;
    press = undefined;
    const layer = topLayer();
    if (!layer || !isOutside(layer, event) || repeatsOpeningPress(layer) || isOnScrollbar(event)) return;
    press = { layer, hasClosedGuest: noteGuests(layer.element) };
  }

  function onRelease(event: Event): void {
    if (!press || isRelayed(event)) return;
    const { layer } = press;
    const dismisses = layers.includes(layer) && isOutside(layer, event) && !press.hasClosedGuest();
    // A modal waits for the click, which on a touch screen would else land on the page behind it.
    if (dismisses && layer.modal && event.type !== 'click') return;
    press = undefined;
    if (!dismisses) return;
    noteDismissal(layer);
    layer.dismiss('outside', event);
  }

  function cancelPress(): void {
    press = undefined;
  }

  return disposeAll(
    listen(window, 'pointerdown', onPress, true),
    listen(window, 'pointerup', onRelease, true),
    listen(window, 'pointercancel', cancelPress, true),
    listen(window, 'click', onRelease, true),
    listen(window, 'mousedown', ignoreDoubleClick, true),
    listen(window, 'click', ignoreDoubleClick, true),
  );
}

/** A modal's close button, or worse, may appear right where its opener was double-clicked. */
function ignoreDoubleClick(event: MouseEvent): void {
  const modal = layers.findLast(layer => layer.modal);
  if (event.detail < 2 || !modal || !repeatsOpeningPress(modal)) return;
  event.preventDefault();
  event.stopPropagation();
}

function isOutside({ element, trigger }: Layer, event: Event): boolean {
  const path = event.composedPath();
  if (path.some(node => node === element || node === trigger)) return false;
  return !belongsTo(element, path.find(isElement));
}

/** A press on a scrollbar has the scroller itself as its target. */
function isOnScrollbar(event: MouseEvent): boolean {
  const page = document.documentElement;
  const scroller = event.composedPath().find(isElement) ?? page;
  const { overflow, direction } = getComputedStyle(scroller);
  if (scroller !== page && !/auto|scroll/.test(overflow)) return false;

  const viewport = { left: 0, right: innerWidth, bottom: innerHeight, width: innerWidth, height: innerHeight };
  const box = scroller === page ? viewport : scroller.getBoundingClientRect();
  const fromRight = box.right - event.clientX;
  const fromSide = direction === 'rtl' ? Math.min(event.clientX - box.left, fromRight) : fromRight;
  const fromBottom = box.bottom - event.clientY;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = scroller;
  const isOnVertical = scrollHeight > clientHeight && fromSide <= Math.max(box.width - clientWidth, overlayScrollbar);
  const isOnHorizontal =
    scrollWidth > clientWidth && fromBottom <= Math.max(box.height - clientHeight, overlayScrollbar);
  return isOnVertical || isOnHorizontal;
}
