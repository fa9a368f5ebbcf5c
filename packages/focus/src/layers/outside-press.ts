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
    if (!layer || !isOutside(layer, event) || repeatsOpeningPress(layer) || isOnScrollbar(layer, event)) return;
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

/** WebKit gives a press on the page's overlay scrollbar to what lies under it, so the target does not tell. */
function isOnScrollbar(layer: Layer, event: MouseEvent): boolean {
  const target = event.composedPath().find(isElement);
  const isScroller = target && /auto|scroll/.test(getComputedStyle(target).overflow);
  if (isScroller && isOnScrollbarOf(target, event)) return true;
  // Under a modal the page does not scroll.
  return !layer.modal && isOnScrollbarOf(document.documentElement, event);
}

function isOnScrollbarOf(scroller: HTMLElement, event: MouseEvent): boolean {
  const { direction } = getComputedStyle(scroller);
  const viewport = { left: 0, right: innerWidth, bottom: innerHeight, width: innerWidth, height: innerHeight };
  const box = scroller === document.documentElement ? viewport : scroller.getBoundingClientRect();
  const fromRight = box.right - event.clientX;
  const fromSide = direction === 'rtl' ? Math.min(event.clientX - box.left, fromRight) : fromRight;
  const fromBottom = box.bottom - event.clientY;
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = scroller;
  const isOnVertical = scrollHeight > clientHeight && fromSide <= Math.max(box.width - clientWidth, overlayScrollbar);
  const isOnHorizontal =
    scrollWidth > clientWidth && fromBottom <= Math.max(box.height - clientHeight, overlayScrollbar);
  return isOnVertical || isOnHorizontal;
}
