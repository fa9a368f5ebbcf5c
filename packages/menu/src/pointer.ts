import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { tryFocus } from '@aurelia-a11y/focus/internal';

/** Milliseconds on an item before its submenu opens, so that passing over it opens nothing. */
const openDelay = 120;
/** Milliseconds that the pointer may rest on its way to a submenu. */
const restLimit = 500;

interface Point {
  x: number;
  y: number;
}

export interface Submenu {
  surface: HTMLElement;
  open: boolean;
  /** Opens it and leaves focus on its trigger. */
  preview(): void;
}

/** Moves focus with the mouse, and opens submenus under it. Items that lie on the way to an open submenu are passed over. */
export function followPointer(
  list: HTMLElement,
  itemOf: (event: Event) => HTMLElement | undefined,
  submenuOf: (item: HTMLElement) => Submenu | undefined,
): Dispose {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let last: Point | undefined;
  let departure: { from: Point; submenu: Submenu } | undefined;
  const cancel = (): void => clearTimeout(timer);

  function settleOn(item: HTMLElement, point: Point): void {
    const submenu = submenuOf(item);
    departure = submenu && { from: point, submenu };
    tryFocus(item, { preventScroll: true });
    if (submenu && !submenu.open && item.ariaDisabled !== 'true')
      timer = setTimeout(() => submenu.preview(), openDelay);
  }

  function onMove(event: PointerEvent): void {
    const point = { x: event.clientX, y: event.clientY };
    // WebKit reports a move when the keyboard scrolls the list under a still mouse.
    if (event.pointerType === 'touch' || (point.x === last?.x && point.y === last.y)) return;
    last = point;
    cancel();
    const item = itemOf(event);
    if (!item) return;
    const isOnTheWay =
      departure?.submenu.open &&
      submenuOf(item) !== departure.submenu &&
      isBetween(point, departure.from, departure.submenu.surface.getBoundingClientRect());
    if (isOnTheWay) timer = setTimeout(() => settleOn(item, point), restLimit);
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
  const progress = (x - apex.x) / ((left > apex.x ? left : right) - apex.x);
  const rise = (y - apex.y) / progress;
  return progress > 0 && rise >= top - apex.y && rise <= bottom - apex.y;
}
