import { asFlag } from '@aurelia-a11y/core';

/** A promise, or a flag that is true while the work lasts. */
export type Work = PromiseLike<unknown> | boolean;

export interface Outcome {
  failed: boolean;
  /** The result, or the error. */
  value?: unknown;
}

export function parseWork(input: unknown, name: string): Work {
  return typeof (input as PromiseLike<unknown> | undefined)?.then === 'function'
    ? (input as Work)
    : asFlag()(input, name);
}

export function hasErrorName(error: unknown, name: 'AbortError' | 'TimeoutError'): boolean {
  return (error as Error | undefined)?.name === name;
}

/** Jest's jsdom has no `Response`. */
export function isResponse(value: unknown): value is Response {
  return typeof Response !== 'undefined' && value instanceof Response;
}

/** `fetch` resolves with these, but they are no success to the user. */
export function isErrorResponse(value: unknown): value is Response {
  return isResponse(value) && value.status >= 400;
}

/** Follows the newest work that it is given. Work that replaces unfinished work carries on the same busy spell. */
export class WorkTracker {
  isBusy = false;

  private work: Work = false;
  private finished?: Work;
  private readonly onStart: () => void;
  private readonly onEnd: (outcome?: Outcome) => void;

  /** `onEnd` gets no outcome for work that was aborted or dropped. */
  constructor(onStart: () => void, onEnd: (outcome?: Outcome) => void) {
    this.onStart = onStart;
    this.onEnd = onEnd;
  }

  follow(work: Work): void {
    const previous = this.work;
    this.work = work;
    if (!work || work === this.finished) {
      // A flag that falls counts as success, and a promise that is dropped has no outcome.
      this.end(previous === true ? { failed: false } : undefined);
      return;
    }
    if (!this.isBusy) this.onStart();
    this.isBusy = true;
    if (work === true) return;

    const settle = (outcome?: Outcome): void => {
      if (this.work !== work) return;
      this.finished = work;
      this.end(outcome);
    };
    Promise.resolve(work).then(
      value => settle({ failed: isErrorResponse(value), value }),
      (value: unknown) => settle(hasErrorName(value, 'AbortError') ? undefined : { failed: true, value }),
    );
  }

  stop(): void {
    this.work = false;
    this.end();
  }

  private end(outcome?: Outcome): void {
    if (!this.isBusy) return;
    this.isBusy = false;
    this.onEnd(outcome);
  }
}
