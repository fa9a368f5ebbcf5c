import { type Dispose, disposeAll, hasPage, isElement, matches } from '@aurelia-a11y/core/internal';
import { isRelayed, relay } from './relay-event.ts';

const inputEvents = [
  ...['click', 'auxclick', 'dblclick', 'contextmenu', 'keydown', 'keypress', 'keyup'],
  ...['pointerdown', 'pointerup', 'pointermove', 'pointerover', 'pointerout', 'pointercancel'],
  ...['mousedown', 'mouseup', 'mousemove', 'mouseover', 'mouseout', 'wheel'],
  ...['touchstart', 'touchmove', 'touchend', 'touchcancel'],
  ...['dragstart', 'dragenter', 'dragover', 'dragleave', 'drop', 'dragend'],
];

/** The browser acts on a click anywhere inside these, whether or not the event reaches them. */
const activatable = 'a[href],label,summary,button';
/** Cancelling a click on these would take their own action away. */
const hasOwnAction =
  'a[href],label,summary,select,video,audio,input:not([type=text],:not([type])),' +
  'button:not([type=button]),[popovertarget],[commandfor]';

/**
 * Keeps pointer and key events inside a layer from bubbling to what merely stands around it in the DOM, such as a
 * clickable row. The host still hears them. Listeners on `body`, `document` and `window` hear a copy.
 * An event that is under way stays contained when the result is called, so a handler may close the layer.
 */
export function containEvents(surface: HTMLElement, host: HTMLElement = surface): Dispose {
  if (!hasPage()) return () => {};
  const awaited = new Map<Event, Dispose>();

  /** Forgets events that something else has stopped on their way. */
  function forgetFinished(): void {
    for (const [event, stopAwaiting] of awaited) {
      if (event.eventPhase === event.NONE) stopAwaiting();
    }
  }

  function onCapture(event: Event): void {
    const path = event.composedPath();
    if (!event.bubbles || isRelayed(event) || !path.includes(surface)) return;
    forgetFinished();
    const boundary = path.includes(host) ? host : surface;

    function stopAwaiting(): void {
      boundary.removeEventListener(event.type, onBoundary);
      awaited.delete(event);
    }

    function onBoundary(arrived: Event): void {
      if (arrived !== event) return;
      stopAwaiting();
      divert(event, boundary === host ? undefined : host);
      if (wouldActivateAncestor(event, surface)) event.preventDefault();
    }

    // Added only now, it runs after all of the app's own listeners there.
    boundary.addEventListener(event.type, onBoundary);
    awaited.set(event, stopAwaiting);
  }

  // Passive, so that scrolling never waits for it.
  for (const type of inputEvents) window.addEventListener(type, onCapture, { capture: true, passive: true });
  return disposeAll(forgetFinished, () => {
    for (const type of inputEvents) window.removeEventListener(type, onCapture, true);
  });
}

/** Ends the event's way up, and takes it to the page, by way of a host that the layer has moved out of. */
function divert(event: Event, absentHost: HTMLElement | undefined): void {
  if (event.cancelBubble) return;
  event.stopPropagation();
  const goesOn = !absentHost || relay(event, absentHost, { bubbles: false });
  if (goesOn) relay(event, document.body, { bubbles: true });
}

function wouldActivateAncestor(event: Event, surface: HTMLElement): boolean {
  if (event.type !== 'click' && event.type !== 'auxclick') return false;
  const path = event.composedPath().filter(isElement);
  const edge = path.indexOf(surface);
  const isInsideControl = path.slice(edge + 1).some(node => matches(node, activatable));
  return isInsideControl && !path.slice(0, edge).some(actsOnClick);
}

function actsOnClick(element: HTMLElement): boolean {
  // A button outside a form submits nothing.
  const isIdleButton =
    matches(element, 'button:not([popovertarget],[commandfor])') && !(element as HTMLButtonElement).form;
  return matches(element, hasOwnAction) && !isIdleButton;
}
