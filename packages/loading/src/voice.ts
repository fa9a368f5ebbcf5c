import { IMessages } from '@aurelia-a11y/core';
import { IAnnouncer, type Politeness } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { english } from './messages.ts';
import { hasErrorName } from './work.ts';

/** Speaks the stages of work, in the given words or else the built-in ones. */
export class Voice {
  private readonly announcer = resolve(IAnnouncer);
  private readonly text = resolve(IMessages).for(english);

  pending(words: string = this.text.workPending): void {
    this.say(words);
  }

  done(words: string = this.text.workDone): void {
    this.say(words);
  }

  failed(error: unknown, words?: string): void {
    const builtIn = hasErrorName(error, 'TimeoutError') ? this.text.workTimedOut : this.text.workFailed;
    this.say(words ?? builtIn, 'assertive');
  }

  private say(words: string, politeness?: Politeness): void {
    // Keyed by its words, so that several regions and their requests say the same thing once.
    this.announcer.announce(words, { politeness, key: `a11y-loading ${words}` });
  }
}
