import { asText, IMessages } from '@aurelia-a11y/core';
import { topModal } from '@aurelia-a11y/focus/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { english } from './messages.ts';
import type { A11yRouteOptions } from './options.ts';

/** A page that is left within this many milliseconds was only passed through. */
const dwell = 100;

/** Says what becomes of navigations. A newer message replaces one that is still waiting. */
export class Narrator {
  private readonly announcer = resolve(IAnnouncer);
  private readonly text = resolve(IMessages).for(english);
  private isLoading = false;
  private timer?: ReturnType<typeof setTimeout>;
  /** The arrival that is not announced yet. It outlasts a navigation that is refused, or that only changes the query. */
  private arrival?: () => string;

  /** A navigation has begun. */
  wait(delay: number): void {
    this.hush();
    const modal = topModal();
    const check = (wasAsking?: boolean): void => {
      // While `canUnload` asks a question, the wait is the user's.
      const isAsking = ![undefined, modal].includes(topModal());
      if (isAsking || wasAsking) this.timer = setTimeout(() => check(isAsking), Math.max(delay, dwell));
      else this.say(this.text.navigationSlow, true);
    };
    if (delay < 2 ** 31) this.timer = setTimeout(() => check(), delay);
  }

  /** The title is read late, since views often set it once they have attached. */
  arrive(announce: A11yRouteOptions['announce'], findTitle: () => string): void {
    this.say('');
    this.arrival = () => {
      if (typeof announce === 'string' || announce === false) return announce || '';
      const title = findTitle();
      if (typeof announce === 'function') return asText()(announce({ title }) || '', 'The result of announce');
      return title && this.text.navigated({ title });
    };
  }

  /** The router is at rest. */
  rest(): void {
    this.hush();
    if (this.isLoading) this.say('');
    if (!this.arrival) return;
    this.timer = setTimeout(() => {
      const text = this.arrival!();
      this.arrival = undefined;
      this.say(text);
    }, dwell);
  }

  fail(): void {
    this.stop();
    this.say('');
    this.announcer.announce(this.text.navigationFailed, { key: english, politeness: 'assertive' });
  }

  private hush(): void {
    clearTimeout(this.timer);
  }

  stop(): void {
    this.hush();
    this.arrival = undefined;
  }

  private say(text: string, isLoading = false): void {
    this.isLoading = isLoading;
    this.announcer.announce(text, { key: this });
  }
}
