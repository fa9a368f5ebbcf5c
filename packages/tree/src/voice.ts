import { IMessages } from '@aurelia-a11y/core';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';
import { english } from './messages.ts';

/** Says what a screen reader cannot tell from the focused row. Create it in the element's constructor. */
export class Voice {
  readonly text: typeof english = resolve(IMessages).for(english);

  private readonly announcer = resolve(IAnnouncer);
  /** A newer message of a kind replaces one that still waits, so a quick load is spoken once. */
  private readonly loadKey = {};
  private readonly selectionKey = {};

  loading(text: string): void {
    this.announcer.announce(this.text.treeLoading({ text }), { key: this.loadKey });
  }

  loaded(text: string, count: number): void {
    this.announcer.announce(this.text.treeLoaded({ text, count }), { key: this.loadKey });
  }

  /** With no key, so that another branch's news does not replace it. */
  failed(text: string): void {
    this.announcer.announce('', { key: this.loadKey });
    this.announcer.announce(this.text.treeLoadFailed({ text }));
  }

  selected(count: number): void {
    this.announcer.announce(this.text.treeSelectedCount({ count }), { key: this.selectionKey });
  }
}
