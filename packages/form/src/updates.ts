import { IMessages } from '@aurelia-a11y/core';
import { afterRender, whileAppRuns } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { IObserverLocator } from '@aurelia/runtime';
import { english } from './messages.ts';
import { PressWatch } from './press-watch.ts';

export interface Refreshable {
  refresh(): void;
}

/** Errors that appear together are read out up to this number, and counted beyond it. */
const mostSpoken = 3;

/** Gathers changes into one pass over the page, and one announcement. There is one for each app. */
export class Updates {
  readonly text: typeof english = resolve(IMessages).for(english);
  readonly announcer: IAnnouncer = resolve(IAnnouncer);
  readonly locator: IObserverLocator = resolve(IObserverLocator);

  private readonly stale = new Set<Refreshable>();
  private readonly news = new Map<object, string>();
  private readonly press = new PressWatch();
  private isScheduled = false;

  constructor() {
    whileAppRuns(() => this.press.start(() => this.flush()));
  }

  schedule(item: Refreshable): void {
    this.stale.add(item);
    if (this.isScheduled) return;
    this.isScheduled = true;
    void afterRender().then(() => {
      this.isScheduled = false;
      // A press blurs a field. An error that appeared then would push the button from under the pointer.
      if (!this.press.isPressed) this.flush();
    });
  }

  /** Speaks at the end of this pass. */
  say(speaker: object, text: string): void {
    this.news.set(speaker, text);
  }

  /** Takes back what the announcer has not yet said for the speaker. */
  withdraw(speaker: object): void {
    this.announcer.announce('', { key: speaker });
  }

  /** Away from its field, a message needs the label, unless it has it already. */
  wordProblem(label: string, message: string): string {
    const hasLabel = message.toLowerCase().includes(label.toLowerCase());
    return hasLabel ? message : this.text.fieldError({ label, message });
  }

  flush(): void {
    for (const item of this.stale) {
      this.stale.delete(item);
      item.refresh();
    }
    const { news, announcer } = this;
    if (news.size > mostSpoken) announcer.announce(this.text.errorSummary({ count: news.size }), { key: this });
    else news.forEach((text, key) => announcer.announce(text, { key }));
    news.clear();
  }
}
