import { type Dispose, disposeAll, listen } from '@aurelia-a11y/core/internal';

/** Native lists, menus and drags swallow the mouseup. */
const releasingEvents = ['mouseup', 'dragend', 'contextmenu', 'input', 'keydown'];

/** Knows whether a mouse button is down, up to the end of its click. */
export class PressWatch {
  isPressed = false;

  private timer?: ReturnType<typeof setTimeout>;

  start(onRelease: () => void): Dispose {
    return disposeAll(
      listen(window, 'mousedown', () => this.setPressed(true), true),
      ...releasingEvents.map(type => listen(window, type, () => this.release(onRelease), true)),
      () => this.setPressed(false),
    );
  }

  private setPressed(isPressed: boolean): void {
    clearTimeout(this.timer);
    this.isPressed = isPressed;
  }

  private release(onRelease: () => void): void {
    if (!this.isPressed) return;
    clearTimeout(this.timer);
    // After the click, which may submit the form and so speak for itself.
    this.timer = setTimeout(() => {
      this.isPressed = false;
      onRelease();
    });
  }
}
