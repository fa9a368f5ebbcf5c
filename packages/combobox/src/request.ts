import { warn } from '@aurelia-a11y/core';
import type { OptionSource } from './options.ts';

type OptionFunction = Exclude<OptionSource, readonly unknown[]>;

/** Given the options, or undefined after a failure. */
type AnswerListener = (options: readonly unknown[] | undefined) => void;

/** One call of an options function, after a delay. Once aborted, it never answers. */
export class OptionRequest {
  readonly query: string;

  private readonly source: OptionFunction;
  /** What a warning calls the function. */
  private readonly name: string;
  private readonly controller = new AbortController();
  private onAnswer: AnswerListener;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(source: OptionFunction, name: string, query: string, delay: number, onAnswer: AnswerListener) {
    this.source = source;
    this.name = name;
    this.query = query;
    this.onAnswer = onAnswer;
    const send = (): void => {
      void this.send();
    };
    if (delay) this.timer = setTimeout(send, delay);
    else send();
  }

  /** Gives the answer to another listener, and waits out no more of the delay. */
  redirect(onAnswer: AnswerListener): void {
    this.onAnswer = onAnswer;
    if (this.timer !== undefined) void this.send();
  }

  abort(): void {
    clearTimeout(this.timer);
    this.controller.abort();
  }

  private async send(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const options = await this.call();
    if (!this.controller.signal.aborted) this.onAnswer(options);
  }

  private async call(): Promise<readonly unknown[] | undefined> {
    const source = this.source;
    const { signal } = this.controller;
    try {
      const answer: unknown = (await source(this.query, signal)) ?? [];
      if (Array.isArray(answer)) return answer as unknown[];
      if (!signal.aborted) warn(`The ${this.name} must give an array, or a promise of one.`, answer);
    } catch {
      // The list shows the failure. The function itself is the place to log it.
    }
    return undefined;
  }
}
