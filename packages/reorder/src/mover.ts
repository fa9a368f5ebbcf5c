import { activeElement, contains, IMessages, warn } from '@aurelia-a11y/core';
import {
  adoptStyles,
  afterRender,
  type Dispose,
  disposeAll,
  emit,
  listen,
  observeSize,
} from '@aurelia-a11y/core/internal';
import { bringIntoSight, isUsable, tryFocus } from '@aurelia-a11y/focus/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import type { Point } from './layout.ts';
import { english, type Place } from './messages.ts';
import { isDisplayed, Move } from './move.ts';
import { moveInPlace } from './order.ts';
import type { Handle, Rows } from './rows.ts';

export interface MovableList {
  readonly host: HTMLElement;
  items(): unknown[];
  /** A row for each item. Undefined while the list cannot be reordered. */
  rows(): Rows | undefined;
}

/** A browser would scroll to keep a row in place that is only making way. */
const whileMoving = '[data-reordering]{overflow-anchor:none}';

const frozenArray = 'a11y-reorder cannot change a frozen array. Veto a11y-move, and bind a new array there.';

/** Takes a list's items through their moves, one at a time, and speaks each step. */
export class Mover {
  move?: Move;

  private readonly text = resolve(IMessages).for(english);
  private readonly announcer = resolve(IAnnouncer);
  private readonly list: MovableList;
  private stopMoving?: Dispose;

  constructor(list: MovableList) {
    this.list = list;
  }

  /** With a point of the viewport, the row follows the pointer that took it there. */
  lift(handle: Handle, pointer?: Point): Move | undefined {
    const { host } = this.list;
    this.end();
    const move = new Move(handle);
    if (!this.measure(move)) return undefined;
    this.move = move;
    if (pointer) move.grab(pointer);
    // Safari does not focus a button that is clicked, nor does any browser one that a finger drags.
    tryFocus(handle.button, { preventScroll: true });
    this.stopMoving = disposeAll(
      listen(window, 'keydown', event => this.cancelOnEscape(event), true),
      listen(window, 'click', event => this.cancelIfOutside(event), true),
      adoptStyles(host, whileMoving),
      observeSize(move.parent, () => this.followList()),
    );
    const lifted = this.text.reorderLifted(placeIn(move, move.from));
    this.announcer.announce(pointer ? lifted : `${lifted} ${this.text.reorderHelp}`);
    return move;
  }

  /** A step past an end is spoken too, so that the key is never met with silence. */
  stepTo(index: number): void {
    const move = this.move!;
    move.aimAt(index);
    showRow(move);
    this.sayPlace(move);
  }

  dragTo(pointer: Point): void {
    const move = this.move!;
    const { to } = move;
    move.dragTo(pointer);
    if (move.to !== to) this.sayPlace(move);
  }

  /** Goes on with the move among the rows as they are now, or ends it if its own has gone. */
  followList(): void {
    const { move } = this;
    if (!move) return;
    const { to, rows } = move;
    if (!this.measure(move)) {
      this.end();
      this.say(this.text.reorderGone({ text: move.handle.itemName }));
    } else if (move.to !== to || move.rows.length !== rows.length) {
      if (!move.isDragged) showRow(move);
      this.sayPlace(move);
    }
  }

  drop(): void {
    this.followList();
    const { move, list } = this;
    if (!move) return;
    const items = list.items();
    const elements = list.rows()!.rows.map(row => row.element);
    const from = elements.indexOf(move.row);
    const to = elements.indexOf(move.rows[move.to]!.element);
    const item = items[from];
    const before = [...items];
    this.end();
    if (from === to) return this.say(this.text.reorderDropped(placeIn(move, move.to)));

    const isAllowed = emit(list.host, 'a11y-move', { item, from, to });
    // A listener that has changed the array itself has made the indexes void.
    const isUntouched = list.items() === items && isSame(items, before);
    if (isAllowed && isUntouched) {
      if (Object.isFrozen(items)) warn(frozenArray, list.host);
      else moveInPlace(items, from, to);
    }
    void this.finish(move, item, to);
  }

  /** `showsRow` scrolls back to the row, which must not happen under a pointer that is busy elsewhere. */
  cancel(showsRow = false): void {
    const { move } = this;
    if (!move) return;
    this.end();
    if (showsRow) showRow(move);
    this.say(this.text.reorderCancelled(placeIn(move, move.from)));
  }

  /** Puts every row back, and says nothing. */
  end(): void {
    this.stopMoving?.();
    this.move?.clear();
    this.move = undefined;
  }

  /** It claims the key, so that a dialog around the list stays open. */
  private cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.cancel(true);
  }

  /** A click and not a press, since the way to the new place may lead over a scrollbar. */
  private cancelIfOutside(event: Event): void {
    if (!event.composedPath().includes(this.list.host)) this.cancel();
  }

  private measure(move: Move): boolean {
    const found = this.list.rows();
    // First, since a handle that was removed has no button.
    if (!found?.rows.some(row => row.handle === move.handle)) return false;
    return isUsable(move.handle.button) && move.measure(found);
  }

  /** Speaks of what came of the drop, since an app that vetoes it may make the move in its own way. */
  private async finish(move: Move, item: unknown, to: number): Promise<void> {
    const { list, text } = this;
    await afterRender();
    const rows = list.rows()?.rows ?? [];
    const ownRow = rows.find(({ handle }) => handle === move.handle);
    // Equal items, and a list of fresh objects, get new rows.
    const hasArrived = Object.is(list.items()[to], item);
    const row = hasArrived || !ownRow ? rows[to] : ownRow;
    if (!row) return;
    const button = row.handle?.button;
    const focused = activeElement();
    // The app may have focused something of its own, such as a dialog that asks for a reason.
    const isFocusFree = focused === document.body || contains(list.host, focused);
    if (isFocusFree && tryFocus(button, { preventScroll: true }) && !move.isDragged) bringIntoSight(button!);

    const shown = rows.filter(isDisplayed);
    const place = { text: move.handle.itemName, position: shown.indexOf(row) + 1, count: shown.length };
    const hasStayed = place.position === move.from + 1;
    this.say(hasStayed ? text.reorderRefused(place) : text.reorderDropped(place));
  }

  private sayPlace(move: Move): void {
    this.announcer.announce(this.text.reorderMoved(placeIn(move, move.to)), { key: move });
  }

  private say(text: string): void {
    this.announcer.announce(text);
  }
}

function placeIn({ handle, rows }: Move, index: number): Place {
  return { text: handle.itemName, position: index + 1, count: rows.length };
}

function showRow({ row, handle }: Move): void {
  bringIntoSight(row);
  bringIntoSight(handle.button);
}

function isSame(one: unknown[], other: unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => Object.is(item, other[index]));
}
