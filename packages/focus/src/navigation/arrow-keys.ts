import { isRtl } from '@aurelia-a11y/core';
import { isComposing } from '@aurelia-a11y/core/internal';
import { findItem, type ItemTest } from './find-item.ts';

export type Orientation = 'horizontal' | 'vertical' | 'both';

type Direction = 'first' | 'previous' | 'next' | 'last';

/** The item that an arrow, Home or End leads to. It claims the key, even at an end where there is nowhere to go. */
export function itemForKey(
  event: KeyboardEvent,
  root: Element,
  isItem: ItemTest,
  from: Element | undefined,
  orientation: Orientation,
  wrap = true,
): HTMLElement | undefined {
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || isComposing(event)) return undefined;
  const direction = directionOf(event.key, orientation, root);
  if (!direction) return undefined;

  event.preventDefault();
  const backward = direction === 'previous' || direction === 'last';
  const fromEdge = (): HTMLElement | undefined => findItem(root, isItem, undefined, backward);
  if (direction === 'first' || direction === 'last') return fromEdge();
  return findItem(root, isItem, from, backward) ?? (wrap ? fromEdge() : undefined);
}

function directionOf(key: string, orientation: Orientation, root: Element): Direction | undefined {
  if (key === 'Home') return 'first';
  if (key === 'End') return 'last';
  if (orientation !== 'horizontal') {
    if (key === 'ArrowUp') return 'previous';
    if (key === 'ArrowDown') return 'next';
  }
  if (orientation !== 'vertical') {
    if (key === 'ArrowLeft') return isRtl(root) ? 'next' : 'previous';
    if (key === 'ArrowRight') return isRtl(root) ? 'previous' : 'next';
  }
  return undefined;
}
