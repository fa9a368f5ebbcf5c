import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { onLayersChange } from './open-layers.ts';
import { topLayer } from './topmost.ts';

type CloseWatcherClass = new () => EventTarget & { destroy(): void };

/** Gives Android's Back, and a screen reader's gesture for it, to the top layer as an Escape. */
export function dismissOnCloseRequest(): Dispose {
  const { CloseWatcher } = window as { CloseWatcher?: CloseWatcherClass };
  if (!CloseWatcher) return () => {};
  let stopWatching: Dispose | undefined;
  let isEscapeDown = false;

  /** One watcher serves the stack, since the browser closes together all that were made with no gesture between. */
  function update(): void {
    // Ours must not stand in the way of the watcher of a native dialog on top.
    if (!topLayer()) return rest();
    if (stopWatching) return;
    const watcher = new CloseWatcher!();
    stopWatching = disposeAll(listen(watcher, 'close', onRequest), () => watcher.destroy());
  }

  function rest(): void {
    stopWatching?.();
    stopWatching = undefined;
  }

  function onRequest(event: Event): void {
    rest();
    // An Escape comes here too, if something has kept its keydown from the stack.
    if (!isEscapeDown) topLayer()?.dismiss('escape', event);
    update();
  }

  function noteEscape(event: Event): void {
    isEscapeDown = event.type === 'keydown' && (event as KeyboardEvent).key === 'Escape';
  }

  return disposeAll(
    onLayersChange(update),
    ...['focusin', 'toggle'].map(type => listen(window, type, update, true)),
    ...['keydown', 'keyup', 'pointerdown'].map(type => listen(window, type, noteEscape, true)),
    rest,
  );
}
