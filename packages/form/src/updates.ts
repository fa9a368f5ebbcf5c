import { IMessages } from '@aurelia-a11y/core';
import { afterRender, disposeAll, listen, whileAppRuns } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { english } from './messages.ts';

export interface Refreshable {
  refresh(): void;
}

/** Errors that appear together are read out up to this number, and counted beyond it. */
const mostSpoken = 3;

/** Gathers changes into one pass over the page, and one announcement. There is one for each app. */
export class Updates {
  readonly text: typeof english = resolve(IMessages).for(english);
  readonly announcer: IAnnouncer = resolve(IAnnouncer);

  private readonly stale = new Set<Refreshable>();
  private readonly news = new Map<object, string>();
  private isWaiting = false;
  private isPressed = false;

  constructor() {
    whileAppRuns(() => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const release = (): void => {
        if (!this.isPressed) return;
        clearTimeout(timer);
        // After the click, which may submit the form and so speak for itself.
        timer = setTimeout(() => {
          this.isPressed = false;
          this.flush();
        });
      };
      return disposeAll(
        // A press blurs a field. An error that appeared then would push the button from under the pointer, and lose the click.
        listen(
          window,
          'mousedown',
          () => {
            clearTimeout(timer);
            this.isPressed = true;
          },
          true,
        ),
        // Native lists, menus and drags swallow the mouseup.
        ...['mouseup', 'dragend', 'contextmenu', 'input', 'keydown'].map(type => listen(window, type, release, true)),
        () => {
          clearTimeout(timer);
          this.isPressed = false;
        },
      );
    });
  }

  schedule(item: Refreshable): void {
    this.stale.add(item);
    if (this.isWaiting) return;
    this.isWaiting = true;
    void afterRender().then(() => {
      this.isWaiting = false;
      if (!this.isPressed) this.flush();
    });
  }

  /** Speaks for a field at the end of this pass. An empty text withdraws what is still unspoken. */
  say(field: object, text: string): void {
    if (text) this.news.set(field, text);
    else this.announcer.announce('', { key: field });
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
