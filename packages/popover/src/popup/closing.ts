import { contains } from '@aurelia-a11y/core';
import { animationsOf } from '@aurelia-a11y/core/internal';
import { layers } from '@aurelia-a11y/focus/internal';

const finishers = /* @__PURE__ */ new WeakMap<Element, () => void>();

/**
 * Plays the stylesheet's animation for `data-closing`, if it has one, and then calls `hide`. Meanwhile the popup is
 * only a picture: focus, presses and assistive technology pass it by.
 */
export function animateClosing(popup: HTMLElement, hide: () => void): void {
  // A dialog that was opened from inside it must not turn inert with it. A hidden page draws no frames.
  if (document.hidden || layers.some(layer => contains(popup, layer.element))) return hide();

  function finish(): void {
    if (finishers.get(popup) !== finish) return;
    finishers.delete(popup);
    for (const name of ['data-closing', 'inert', 'aria-hidden']) popup.removeAttribute(name);
    hide();
  }

  finishers.set(popup, finish);
  popup.setAttribute('data-closing', '');
  const animations = animationsOf(popup).filter(willEnd);
  if (!animations.length) return finish();
  popup.setAttribute('inert', '');
  popup.setAttribute('aria-hidden', 'true');
  void Promise.allSettled(animations.map(animation => animation.finished)).then(finish);
}

/** Cuts a closing animation short. */
export function finishClosing(popup: Element | undefined): void {
  if (popup) finishers.get(popup)?.();
}

function willEnd({ playState, effect }: Animation): boolean {
  return playState === 'running' && effect?.getTiming().iterations !== Infinity;
}
