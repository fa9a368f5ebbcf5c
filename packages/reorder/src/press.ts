import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';
import { AutoScroll } from './auto-scroll.ts';
import type { Point } from './layout.ts';
import type { Move } from './move.ts';
import type { Mover } from './mover.ts';
import type { Handle } from './rows.ts';

/** A press that travels fewer pixels is a click, from an unsteady hand too. */
const threshold = 8;

/** A press on a handle, which turns into a drag once it travels. */
export class Press {
  /** It was a drag, so the click that the browser adds is none of the user's. */
  hasDragged = false;
  /** Stops following the pointer. */
  readonly end: Dispose;

  private readonly mover: Mover;
  private readonly handle: Handle;
  private readonly start: Point;
  private readonly autoScroll: AutoScroll;
  private pointer: Point;
  private move?: Move;
  private frame = 0;

  constructor(mover: Mover, handle: Handle, press: PointerEvent) {
    this.mover = mover;
    this.handle = handle;
    this.start = pointOf(press);
    this.pointer = this.start;
    this.autoScroll = new AutoScroll(this.start);

    function onOwn(type: 'pointermove' | 'pointerup' | 'pointercancel', step: (point: Point) => void): Dispose {
      function onEvent(event: PointerEvent): void {
        if (event.pointerId === press.pointerId) step(pointOf(event));
      }
      return listen(window, type, onEvent, true);
    }
    this.end = disposeAll(
      onOwn('pointermove', point => this.travelTo(point)),
      onOwn('pointerup', point => this.releaseAt(point)),
      onOwn('pointercancel', () => this.cancel()),
      // The release will go to a menu or to another window.
      listen(window, 'blur', () => this.cancel()),
      listen(window, 'contextmenu', () => this.cancel(), true),
      listen(window, 'wheel', () => this.autoScroll.yieldAt(this.pointer), true),
      () => {
        if (this.move) cancelAnimationFrame(this.frame);
      },
    );
  }

  /** Escape, or a change of the list, may end the move while the pointer is still down. */
  private get isDragging(): boolean {
    return !!this.move && this.move === this.mover.move;
  }

  private travelTo(pointer: Point): void {
    const { start, mover } = this;
    this.pointer = pointer;
    if (!this.hasDragged && Math.hypot(pointer.x - start.x, pointer.y - start.y) >= threshold) {
      this.hasDragged = true;
      this.move = mover.lift(this.handle, start);
      this.awaitFrame();
    }
    if (this.isDragging) mover.dragTo(pointer);
  }

  private releaseAt(pointer: Point): void {
    this.travelTo(pointer);
    this.end();
    if (this.isDragging) this.mover.drop();
  }

  private cancel(): void {
    this.end();
    if (this.isDragging) this.mover.cancel();
  }

  /** Scrolling of any kind moves the rows under a pointer that stands still. */
  private awaitFrame(): void {
    if (!this.isDragging) return;
    this.frame = requestAnimationFrame(time => {
      if (!this.isDragging) return;
      const move = this.move!;
      const { bounds } = move.layout;
      const origin = move.origin();
      const content = { ...bounds, x: bounds.x + origin.x, y: bounds.y + origin.y };
      this.autoScroll.step(move.parent, content, this.pointer, time);
      this.mover.dragTo(this.pointer);
      this.awaitFrame();
    });
  }
}

function pointOf({ clientX, clientY }: MouseEvent): Point {
  return { x: clientX, y: clientY };
}
