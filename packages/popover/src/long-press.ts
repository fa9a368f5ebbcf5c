import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';

/** Milliseconds for which a finger must rest. */
const holdTime = 500;
/** Pixels that a resting finger may wander. */
const tolerance = 10;
/** Milliseconds after the release in which a browser may still send its click. */
const clickWindow = 400;

export interface LongPressOptions {
  /** Lets the browser show its own menu too, as a link needs. */
  keepsNativeMenu?: boolean;
}

/**
 * Follows the touch or pen press that `start` begins, and reports if it is held. Its release then clicks nothing.
 * It ends by itself. The result ends it early.
 */
export function followLongPress(start: PointerEvent, report: () => void, options: LongPressOptions = {}): Dispose {
  let isHeld = false;
  let timer = setTimeout(hold, holdTime);

  function hold(): void {
    if (isHeld) return;
    isHeld = true;
    clearTimeout(timer);
    report();
  }

  function onMove({ pointerId, clientX, clientY }: PointerEvent): void {
    const distance = Math.hypot(clientX - start.clientX, clientY - start.clientY);
    if (pointerId === start.pointerId && !isHeld && distance > tolerance) stop();
  }

  function onRelease(): void {
    clearTimeout(timer);
    if (isHeld) timer = setTimeout(stop, clickWindow);
    else stop();
  }

  /** A second finger makes a gesture of it. A layer passes copies of the first press on, with its time. */
  function onOtherPress({ pointerId, timeStamp }: PointerEvent): void {
    if (pointerId !== start.pointerId || timeStamp !== start.timeStamp) stop();
  }

  /** Android reports a long press so, after the time that its user has set. */
  function onContextMenu(event: Event): void {
    if (!options.keepsNativeMenu) event.preventDefault();
    hold();
  }

  function swallow(event: Event): void {
    if (!isHeld) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (event.type === 'click') stop();
  }

  const stop = disposeAll(
    listen(window, 'pointermove', onMove, true),
    listen(window, 'pointerup', onRelease, true),
    listen(window, 'pointercancel', () => stop(), true),
    listen(window, 'pointerdown', onOtherPress, true),
    listen(window, 'contextmenu', onContextMenu, true),
    listen(window, 'selectstart', event => event.preventDefault(), true),
    listen(window, 'mousedown', swallow, true),
    listen(window, 'click', swallow, true),
    () => clearTimeout(timer),
  );
  return stop;
}
