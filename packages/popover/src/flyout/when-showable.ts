import { isShown } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { whenShown } from '@aurelia-a11y/focus/internal';
import { isBehindModal } from '../popup/show-popup.ts';

/** Calls `show` once, after rendering, as soon as the trigger is visible and no modal or full screen lies over it. */
export function whenShowable(trigger: HTMLElement, show: () => void): Dispose {
  let stopAttempts: Dispose | undefined;

  function attempt(): boolean {
    if (!isShown(trigger) || isBehindModal(trigger)) return false;
    stop();
    show();
    return true;
  }

  function restart(): void {
    stopAttempts?.();
    stopAttempts = whenShown(trigger, attempt);
  }

  // A modal that closes may change nothing around the trigger, but it moves focus.
  const stop = disposeAll(
    listen(trigger.getRootNode(), 'focusin', restart),
    listen(document, 'fullscreenchange', restart),
    () => stopAttempts?.(),
  );
  restart();
  return stop;
}
