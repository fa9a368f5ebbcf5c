import { queueTask } from '@aurelia/runtime';

/** Runs some work once for all the changes that an app makes in one go, before Aurelia has finished rendering. */
export class Batch {
  private readonly work: () => void;
  private isScheduled = false;

  constructor(work: () => void) {
    this.work = work;
  }

  schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    queueTask(() => {
      if (!this.isScheduled) return;
      this.isScheduled = false;
      this.work();
    });
  }

  stop(): void {
    this.isScheduled = false;
  }
}
