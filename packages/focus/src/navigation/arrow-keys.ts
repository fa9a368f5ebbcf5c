import { isRtl } from '@aurelia-a11y/core';
import { isComposing } from '@aurelia-a11y/core/internal';
import { findItem, type ItemTest } from './find-item.ts';

export type Orientation = 'horizontal' | 'vertical' | 'both';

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
  const { key } = event;
  const toEdge = key === 'Home' || key === 'End';
  const sideways = key === 'ArrowLeft' || key === 'ArrowRight';
  const upright = key === 'ArrowUp' || key === 'ArrowDown';
  if (!(toEdge || (sideways && orientation !== 'vertical') || (upright && orientation !== 'horizontal')))
    return undefined;

  event.preventDefault();
  const backward = sideways ? (key === 'ArrowLeft') !== isRtl(root) : key === 'ArrowUp' || key === 'End';
  return (
    findItem(root, isItem, toEdge ? undefined : from, backward) ??
    (wrap ? findItem(root, isItem, undefined, backward) : undefined)
  );
}
