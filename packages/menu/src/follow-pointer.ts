import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { tryFocus } from '@aurelia-a11y/focus/internal';
import { isDisabled } from './structure.ts';
import { submenus } from './submenus.ts';

/** Milliseconds on an item before its submenu opens, so that passing over it opens nothing. */
const openDelay = 120;
/** Milliseconds that the pointer may rest on its way to a submenu. */
const restLimit = 500;

interface Point {
  x: number;
  y: number;
}

/** Moves focus with the mouse, and opens submenus under it. Items on the way to an open submenu are passed over. */
export function followPointer(list: HTMLElement, itemOf: (event: Event) => HTMLElement | undefined): Dispose {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let lastPoint: Point | undefined;
  let settled: { item: HTMLElement; point: Point } | undefined;
  const cancel = (): void => clearTimeout(timer);

  function settleOn(item: HTMLElement, point: Point): void {
    const submenu = submenus.get(item);
    settled = { item, point };
    tryFocus(item, { preventScroll: true });
    if (submenu && !submenu.openList() && !isDisabled(item))
      timer = setTimeout(() => submenu.open('trigger'), openDelay);
  }

  function isOnTheWay(item: HTMLElement, point: Point): boolean {
    if (!settled || settled.item === item) return false;
    const destination = submenus.get(settled.item)?.openList();
    return !!destination && isBetween(point, settled.point, destination.getBoundingClientRect());
  }

  function onMove(event: PointerEvent): void {
    const point = { x: event.clientX, y: event.clientY };
    // WebKit reports a move when the keyboard scrolls the list under a still mouse.
    const isStill = point.x === lastPoint?.x && point.y === lastPoint.y;
    if (event.pointerType === 'touch' || isStill) return;
    lastPoint = point;
    cancel();
    const item = itemOf(event);
    if (!item) return;
    if (isOnTheWay(item, point)) timer = setTimeout(() => settleOn(item, point), restLimit);
    else settleOn(item, point);
  }

  return disposeAll(
    listen(list, 'pointermove', onMove),
    listen(list, 'pointerleave', cancel),
    listen(list, 'keydown', cancel, true),
    cancel,
  );
}

/** Whether the point lies in the triangle between the apex and the nearer side of the box. */
function isBetween({ x, y }: Point, apex: Point, { left, right, top, bottom }: DOMRect): boolean {
  const nearSide = left > apex.x ? left : right;
  const progress = (x - apex.x) / (nearSide - apex.x);
  const yAtNearSide = apex.y + (y - apex.y) / progress;
  return progress > 0 && yAtNearSide >= top && yAtNearSide <= bottom;
}
