import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';

/** Milliseconds for which the pointer must stay, so that crossing a trigger opens nothing. */
const restDelay = 150;
/** Milliseconds in which the pointer may cut a corner on its way to the panel. */
const grace = 300;

export interface HoverListener {
  onRest(): void;
  onLeave(): void;
}

/** Reports a mouse that rests on the trigger, once for each visit, and one that has left the area around it. */
export class HoverIntent {
  private isOnTrigger = false;
  private restTimer?: ReturnType<typeof setTimeout>;
  private leaveTimer?: ReturnType<typeof setTimeout>;

  start(trigger: HTMLElement, area: HTMLElement, listener: HoverListener): Dispose {
    return disposeAll(
      // A move, and not an entry: the browser also reports an entry when the page changes under a still mouse.
      listen(trigger, 'pointermove', ({ pointerType, buttons }) => {
        if (pointerType === 'touch' || this.isOnTrigger) return;
        this.isOnTrigger = true;
        if (!buttons) this.restTimer = setTimeout(() => listener.onRest(), restDelay);
      }),
      listen(trigger, 'pointerleave', () => this.leaveTrigger()),
      listen(area, 'pointerenter', () => clearTimeout(this.leaveTimer)),
      listen(area, 'pointerleave', () => {
        clearTimeout(this.leaveTimer);
        this.leaveTimer = setTimeout(() => listener.onLeave(), grace);
      }),
      () => this.leaveTrigger(),
      () => clearTimeout(this.leaveTimer),
    );
  }

  /** The user has decided by a click or a key, which the pointer's wait must not undo. */
  cancel(): void {
    clearTimeout(this.restTimer);
  }

  private leaveTrigger(): void {
    this.isOnTrigger = false;
    this.cancel();
  }
}
