import { whileAppRuns } from '@aurelia-a11y/core/internal';
import { ILayerStack } from '@aurelia-a11y/focus';
import { resolve } from '@aurelia/kernel';

/** Ends an app's service dialogs when it stops. The plugin misses those of child services, and those that are still opening. */
export class DialogLifetime {
  isOver = false;
  readonly closers: Set<() => unknown> = new Set();

  constructor() {
    // It must hear the first click, since Safari does not focus the button that opens a dialog.
    resolve(ILayerStack);
    whileAppRuns(() => {
      this.isOver = false;
      return () => void this.end();
    });
  }

  end(): Promise<unknown> {
    this.isOver = true;
    return Promise.allSettled([...this.closers].reverse().map(close => close()));
  }
}
