import { IMessages } from '@aurelia-a11y/core';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import type { LoadState } from './loader.ts';
import { english } from './messages.ts';

/** Milliseconds after which loading is worth a word. */
const patience = 1000;

export interface Occasion {
  /** The first articles are a part of the page's arrival, and no news. */
  isFirstFill: boolean;
  wasAskedFor: boolean;
}

/** Says how loading goes. */
export class Voice {
  private readonly announcer = resolve(IAnnouncer);
  private readonly text = resolve(IMessages).for(english);
  private timer?: ReturnType<typeof setTimeout>;

  expect(): void {
    this.timer = setTimeout(() => this.announcer.announce(this.text.feedLoading, { key: this }), patience);
  }

  report(state: LoadState, count: number, { isFirstFill, wasAskedFor }: Occasion): void {
    const { announcer, text } = this;
    this.hush();
    if (count && !isFirstFill) announcer.announce(text.feedLoaded({ count }), { key: 'a11y-feed-count' });
    if (state === 'failed') announcer.announce(text.feedFailed);
    else if (state === 'ended' && !isFirstFill) announcer.announce(text.feedEnd);
    else if (!count && wasAskedFor) announcer.announce(text.feedNothingNew);
  }

  hush(): void {
    clearTimeout(this.timer);
    this.announcer.announce('', { key: this });
  }
}
