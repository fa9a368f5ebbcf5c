import { disposeAll, whileAppRuns } from '@aurelia-a11y/core/internal';
import { watchOpeners } from '@aurelia-a11y/focus/internal';

/** Ends an app's service dialogs when it stops. The plugin misses those of child services, and those that are still opening. */
export class DialogLifetime {
  declare isOver: boolean;
  /** The function that closes each. */
  readonly dialogs: Set<() => unknown> = new Set();

  constructor() {
    whileAppRuns(() => {
      this.isOver = false;
      // From the first click, since Safari does not focus the button that opens a dialog.
      return disposeAll(watchOpeners(), () => void this.end());
    });
  }

  async end(): Promise<void> {
    this.isOver = true;
    await Promise.allSettled([...this.dialogs].map(close => close()));
  }
}
