import { disposeAll, whileAppRuns } from '@aurelia-a11y/core/internal';
import { watchOpeners } from '@aurelia-a11y/focus/internal';
import type { Composer } from './composer.ts';

/** Ends an app's service dialogs when it stops. The plugin misses a child service's, and those still opening. */
export class DialogLifetime {
  isOver: boolean = false;
  readonly dialogs: Set<Composer> = new Set();

  constructor() {
    whileAppRuns(() => {
      this.isOver = false;
      // From the first click, since Safari does not focus the button that opens a dialog.
      return disposeAll(watchOpeners(), () => {
        void this.end();
      });
    });
  }

  async end(): Promise<void> {
    this.isOver = true;
    await Promise.allSettled([...this.dialogs].map(dialog => dialog.abandon()));
  }
}
