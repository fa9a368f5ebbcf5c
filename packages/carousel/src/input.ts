import { isRtl } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, followDrag, listen } from '@aurelia-a11y/core/internal';
import type { Viewport } from './viewport.ts';

// In pixels.
const dragStart = 8;
const dragToTurn = 48;

/** A press on these is their own. */
const ownsPress = 'input,textarea,select,button,audio,video,[contenteditable],[draggable=true],[role=separator]';

/** Goes so many slides on, or back. Infinity leads to an end. */
type Turn = (steps: number) => void;

/** The keys of the viewport itself. Those of a control in a slide stay the control's. */
export function listenForKeys(viewport: HTMLElement, turn: Turn): Dispose {
  return listen(viewport, 'keydown', event => {
    if (event.target !== viewport || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const rightward = isRtl(viewport) ? -1 : 1;
    const steps = { ArrowRight: rightward, ArrowLeft: -rightward, Home: -Infinity, End: Infinity }[event.key];
    if (!steps) return;
    event.preventDefault();
    turn(steps);
  });
}

/** Lets a mouse swipe, as the browser lets a finger. */
export function listenForDrags(viewport: Viewport, turn: Turn): Dispose {
  const { element } = viewport;
  let stopDrag: Dispose | undefined;
  let wasDragged = false;

  function onPress(press: PointerEvent): void {
    const pressed = press.composedPath()[0] as Element;
    wasDragged = false;
    const isMouse = press.pointerType === 'mouse' && press.button === 0;
    // A press on the viewport itself is on its scroll bar.
    if (!isMouse || pressed === element || pressed.closest(ownsPress)) return;
    const startLeft = element.scrollLeft;
    let travel = 0;
    stopDrag?.();
    stopDrag = followDrag(press, pressed, {
      move({ x }) {
        travel = x;
        wasDragged ||= Math.abs(x) >= dragStart;
        if (wasDragged) viewport.dragTo(startLeft - x);
      },
      end(isCancelled) {
        stopDrag = undefined;
        if (!wasDragged) return;
        const onward = isRtl(element) ? travel : -travel;
        if (!isCancelled && Math.abs(onward) >= dragToTurn) turn(Math.sign(onward));
        viewport.release();
      },
    });
  }

  /** The click that ends a drag is none of the user's. */
  function onClick(click: MouseEvent): void {
    if (!wasDragged || click.detail === 0) return;
    click.preventDefault();
    click.stopPropagation();
  }

  return disposeAll(
    listen(element, 'pointerdown', onPress),
    listen(element, 'click', onClick, true),
    // The browser would else drag a picture or a link away.
    listen(element, 'dragstart', event => stopDrag && event.preventDefault()),
    () => stopDrag?.(),
  );
}
