import { type Dispose, disposeAll, isElement, listen } from '@aurelia-a11y/core/internal';
import { noteDismissal, repeatsOpeningPress } from './double-press.ts';
import { belongsTo, noteGuests } from './guests/hosts.ts';
import { type Layer, layers } from './open-layers.ts';
import { isRelayed } from './relay-event.ts';
import { topLayer } from './topmost.ts';

interface OutsidePress {
  layer: Layer;
  /** Whether it has done something else since it began. */
  isSpent(): boolean;
}

/** Dismisses the top layer for a press that both starts and ends outside it. */
export function dismissOnOutsidePress(): Dispose {
  let press: OutsidePress | undefined;

  function onPress(event: PointerEvent): void {
    if (isRelayed(event)) return;
    press = undefined;
    const layer = topLayer();
    const [target] = event.composedPath();
    if (!layer || !isOutside(layer, event) || repeatsOpeningPress(layer)) return;
    const scroller = isElement(target) ? target : document.documentElement;
    if (isOnScrollbar(scroller, event)) return;

    const hasClosedGuest = noteGuests(layer.element);
    const { scrollTop, scrollLeft } = scroller;
    // An overlay scrollbar takes no room, and shows only by what it does.
    const hasScrolled = (): boolean => scroller.scrollTop !== scrollTop || scroller.scrollLeft !== scrollLeft;
    press = { layer, isSpent: () => hasClosedGuest() || hasScrolled() };
  }

  function onRelease(event: Event): void {
    if (!press || isRelayed(event)) return;
    const { layer } = press;
    const dismisses = layers.includes(layer) && isOutside(layer, event) && !press.isSpent();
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
  const top = layers.at(-1);
  if (event.detail < 2 || !top?.modal || !repeatsOpeningPress(top)) return;
  event.preventDefault();
  event.stopPropagation();
}

function isOutside({ element, trigger }: Layer, event: Event): boolean {
  const path = event.composedPath();
  if (path.some(node => node === element || node === trigger)) return false;
  return !belongsTo(element, path.find(isElement));
}

function isOnScrollbar(element: HTMLElement, { clientX, clientY }: MouseEvent): boolean {
  const { clientLeft, clientTop, clientWidth, clientHeight, scrollWidth, scrollHeight } = element;
  const corner = element === document.documentElement ? { x: 0, y: 0 } : element.getBoundingClientRect();
  const x = clientX - corner.x - clientLeft;
  const y = clientY - corner.y - clientTop;
  const isOnVertical = scrollHeight > clientHeight && (x < 0 || x >= clientWidth);
  const isOnHorizontal = scrollWidth > clientWidth && y >= clientHeight;
  return isOnVertical || isOnHorizontal;
}
