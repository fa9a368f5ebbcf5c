import { contains } from '@aurelia-a11y/core';
import { type Dispose, disposeAll, isTab, listen, matches } from '@aurelia-a11y/core/internal';
import { indexForKey } from './keys.ts';
import type { Mover } from './mover.ts';
import { Press } from './press.ts';
import type { Handle } from './rows.ts';

/** Gives a list's keys, clicks and drags to its mover. Space and Enter arrive as clicks, as a screen reader's do. */
export function listenForInput(host: HTMLElement, handles: Set<Handle>, mover: Mover): Dispose {
  let press: Press | undefined;

  function handleOf(event: Event): Handle | undefined {
    const path = event.composedPath();
    return [...handles].find(({ button }) => path.includes(button) && !matches(button, ':disabled'));
  }

  function onPointerDown(event: PointerEvent): void {
    // A second finger.
    if (mover.move?.isDragged) return;
    press?.end();
    const handle = handleOf(event);
    press = handle && event.button === 0 ? new Press(mover, handle, event) : undefined;
  }

  /** A press on the new place leaves focus on the handle. */
  function onMouseDown(event: MouseEvent): void {
    if (mover.move) event.preventDefault();
  }

  function onClick(event: MouseEvent): void {
    const endsDrag = press?.hasDragged && event.detail > 0;
    if (endsDrag) press = undefined;
    if (endsDrag || mover.move?.isDragged) return claim(event);
    const { move } = mover;
    if (!move) {
      const handle = handleOf(event);
      if (!handle) return;
      claim(event);
      mover.lift(handle);
      return;
    }

    claim(event);
    const path = event.composedPath();
    const index = move.rows.findIndex(({ element }) => path.includes(element));
    if (index < 0) return;
    move.aimAt(move.placeOf(index));
    mover.drop();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { move } = mover;
    // A held Enter would lift and drop by turns.
    if (event.key === 'Enter' && event.repeat && handleOf(event)) return claim(event);
    if (!move || move.isDragged || event.altKey || event.ctrlKey || event.metaKey) return;
    if (isTab(event)) return mover.cancel();
    const index = indexForKey(event.key, move);
    if (index === undefined) return;
    claim(event);
    mover.stepTo(index);
  }

  /** Within the list a move goes on: a screen reader's cursor takes focus along on its way to the new place. */
  function onFocusOut({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !contains(host, relatedTarget as Element)) mover.cancel();
  }

  // Ahead of the rows, whose own links and buttons must not act on a click that only points at a place.
  return disposeAll(
    listen(host, 'pointerdown', onPointerDown, true),
    listen(host, 'mousedown', onMouseDown, true),
    listen(host, 'click', onClick, true),
    listen(host, 'keydown', onKeyDown, true),
    listen(host, 'focusout', onFocusOut),
    () => press?.end(),
  );
}

function claim(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
