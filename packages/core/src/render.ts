import { queueTask } from '@aurelia/runtime';

let rendering: Promise<void> | undefined;

/**
 * Resolves once Aurelia has written its queued changes to the DOM. `tasksSettled()` would also wait for the app's
 * timers. Callers share one task, since Aurelia takes 10,000 of them for a deadlock.
 */
export function afterRender(): Promise<void> {
  rendering ??= new Promise(done => {
    queueTask(() => {
      rendering = undefined;
      done();
    });
  });
  return rendering;
}
