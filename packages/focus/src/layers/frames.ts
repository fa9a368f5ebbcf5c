import { activeElement, contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen, matches } from '@aurelia-a11y/core/internal';
import { dismissOnEscape } from './escape.ts';
import { belongsTo } from '../guests/hosts.ts';
import { layers } from './open-layers.ts';
import { topLayer } from './topmost.ts';

/**
 * The page hears no press and no key in a frame, only that its own window has lost focus. So focus that enters a
 * frame counts as a press there, and Escape is listened for inside each same-origin frame that focus is in.
 */
export function followFocusIntoFrames(): Dispose {
  let leaveFrames = listenInside(activeElement());
  let timer: ReturnType<typeof setTimeout> | undefined;

  function listenInside(frame: Element | null): Dispose {
    if (!isFrame(frame)) return () => {};
    const stopAwaitingLoad = listen(frame, 'load', follow);
    const inner = frame.contentDocument;
    if (!inner?.defaultView) return stopAwaitingLoad;
    const stopListening = disposeAll(dismissOnEscape(inner.defaultView), listen(inner.defaultView, 'blur', onBlur));
    return disposeAll(stopAwaitingLoad, listenInside(inner.activeElement), () => {
      // A window that has gone on to another origin throws at any touch, and has dropped its listeners.
      if (frame.contentDocument === inner) stopListening();
    });
  }

  function follow(): void {
    leaveFrames();
    leaveFrames = listenInside(activeElement());
  }

  function onBlur(event: Event): void {
    const left = (event.currentTarget as Window).frameElement;
    follow();
    // Firefox names the frame as the active element only after the event.
    clearTimeout(timer);
    timer = setTimeout(() => {
      follow();
      const entered = activeElement();
      if (isFrame(entered) && entered !== left) dismissOutsideOf(entered, event);
    });
  }

  return disposeAll(listen(window, 'blur', onBlur), () => {
    clearTimeout(timer);
    leaveFrames();
  });
}

function isFrame(element: Element | null): element is HTMLIFrameElement {
  return matches(element, 'iframe,object,embed');
}

/** No second press will be heard, so this one reaches every popup that the frame is outside of. */
function dismissOutsideOf(frame: Element, event: Event): void {
  if (!topLayer()) return;
  for (const layer of layers.toReversed()) {
    if (layer.modal || belongsTo(layer.element, frame) || contains(layer.trigger, frame)) return;
    if (layers.includes(layer)) layer.dismiss('outside', event);
  }
}
