import { type Dispose, disposeAll, listen } from './events.ts';

/** A pointer that moves fewer pixels than this is clicking. */
const slack = 3;

export interface Drag {
  /** The pixels from the press to the pointer. */
  move(distance: { x: number; y: number }): void;
  /** It is cancelled by Escape, or by a browser that takes the pointer for itself. */
  end(isCancelled: boolean): void;
}

/** Follows a pressed pointer until it is released or cancelled. The result gives it up, and reports nothing. */
export function followPointer(
  press: PointerEvent,
  captor: Element,
  onMove: (event: PointerEvent) => void,
  onEnd: (event: PointerEvent) => void,
): Dispose {
  function move(event: PointerEvent): void {
    if (event.pointerId === press.pointerId) onMove(event);
  }

  function end(event: PointerEvent): void {
    if (event.pointerId !== press.pointerId) return;
    stop();
    onEnd(event);
  }

  const page = captor.ownerDocument;
  const stop = disposeAll(
    listen(page, 'pointermove', move, true),
    listen(page, 'pointerup', end, true),
    listen(page, 'pointercancel', end, true),
  );
  // This keeps it going over a frame, and its release from clicking there. A simulated pointer cannot be captured.
  if (press.isTrusted) captor.setPointerCapture(press.pointerId);
  return stop;
}

/** Follows a press that is a click until it travels, and from then on a drag. */
export function followDrag(press: PointerEvent, captor: Element, drag: Drag): Dispose {
  let hasTravelled = false;

  function onMove({ clientX, clientY }: PointerEvent): void {
    const x = clientX - press.clientX;
    const y = clientY - press.clientY;
    hasTravelled ||= Math.hypot(x, y) >= slack;
    if (hasTravelled) drag.move({ x, y });
  }

  function end({ type }: Event): void {
    stop();
    drag.end(type !== 'pointerup');
  }

  function onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    end(event);
  }

  const stop = disposeAll(
    followPointer(press, captor, onMove, end),
    listen(captor.ownerDocument, 'keydown', onKeydown, true),
  );
  return stop;
}
