import { activeElement, ancestry, contains } from '@aurelia-a11y/core';
import { afterRender, type Dispose, disposeAll, hasPage, listen } from '@aurelia-a11y/core/internal';
import { belongsTo } from '@aurelia-a11y/focus/internal';
import { isBehindModal } from '../popup/show-popup.ts';

/**
 * Reports focus moving on from the popup and its scope, so that it does not cover the control that gets it. A press is
 * the layer stack's to judge, and a modal only interrupts.
 */
export function onFocusLeaving(scope: HTMLElement, popup: HTMLElement, report: () => void): Dispose {
  let isPressing = false;
  let isWatching = true;
  const hasLeft = (): boolean => !isPressing && !contains(scope, activeElement()) && !belongsTo(popup, activeElement());

  function notePress(event: Event): void {
    isPressing = event.type === 'pointerdown';
  }

  async function onFocusin(): Promise<void> {
    if (!hasLeft()) return;
    await afterRender();
    if (!isWatching || !hasPage()) return;
    if (hasLeft() && !isBehindModal(scope)) report();
  }

  // Focus events stay within the shadow root in which focus moves.
  const roots = new Set(ancestry(scope).map(node => node.getRootNode()));
  return disposeAll(
    ...['pointerdown', 'pointerup', 'keydown'].map(type => listen(window, type, notePress, true)),
    ...[...roots].map(root => listen(root, 'focusin', onFocusin, true)),
    () => {
      isWatching = false;
    },
  );
}
