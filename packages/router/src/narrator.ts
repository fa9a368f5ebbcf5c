import { asText, IMessages } from '@aurelia-a11y/core';
import type { Dispose } from '@aurelia-a11y/core/internal';
import { topModal, watchModal } from '@aurelia-a11y/focus/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { holdChannel } from '@aurelia-a11y/live-region/internal';
import { IEventAggregator, resolve } from '@aurelia/kernel';
import { english } from './messages.ts';
import type { A11yRouteOptions } from './options.ts';

/** A page that is left within this many milliseconds was only passed through. */
export const dwell = 100;

/**
 * Milliseconds that a screen reader gets to present the new page's focus, at which it drops any message that came
 * before. Orca takes 200 in Firefox, on an idle machine.
 */
const presenting = 400;

/** `setTimeout` fires at once for more milliseconds than these. */
const longestTimeout = 2 ** 31 - 1;

/** Says what becomes of navigations. A newer message replaces one that is still waiting. */
export class Narrator {
  private readonly announcer = resolve(IAnnouncer);
  private readonly events = resolve(IEventAggregator);
  private readonly text = resolve(IMessages).for(english);
  private isLoading = false;
  private stopWatching?: Dispose;
  private timer?: ReturnType<typeof setTimeout>;
  /** The arrival that is yet to be announced. It outlasts a failure, a refusal and a change of query. */
  private arrival?: () => string;

  /** A navigation has begun. */
  wait(delay: number): void {
    this.hush();
    if (delay > longestTimeout) return;
    const modalBefore = topModal();
    let wasAsking: boolean | undefined;
    // While `canUnload` asks a question, the wait is the user's. It starts afresh with the answer.
    const follow = (): void => {
      const modal = topModal();
      const isAsking = !!modal && modal !== modalBefore;
      if (isAsking === wasAsking) return;
      wasAsking = isAsking;
      clearTimeout(this.timer);
      if (!isAsking) this.timer = setTimeout(() => this.say(this.text.navigationSlow, true), delay);
    };
    this.stopWatching = watchModal(follow);
    follow();
  }

  /** The title is read late, since views often set it once they have attached. */
  arrive(announce: A11yRouteOptions['announce'], findTitle: () => string): void {
    this.say('');
    this.events.publish(holdChannel, presenting);
    this.arrival = () => {
      if (announce === false) return '';
      if (typeof announce === 'string') return announce;
      const title = findTitle();
      if (typeof announce === 'function') return asText()(announce({ title }) || '', 'The result of announce');
      return title ? this.text.navigated({ title }) : '';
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
    this.announcer.announce(this.text.navigationFailed, { key: english, politeness: 'assertive' });
  }

  stop(): void {
    this.hush();
    this.arrival = undefined;
  }

  private hush(): void {
    clearTimeout(this.timer);
    this.stopWatching?.();
    this.stopWatching = undefined;
  }

  private say(text: string, isLoading = false): void {
    this.isLoading = isLoading;
    this.announcer.announce(text, { key: this });
  }
}
