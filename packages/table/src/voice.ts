import { IAnnouncer } from '@aurelia-a11y/live-region';
import { resolve } from '@aurelia/kernel';

type Topic = 'sort' | 'selection' | 'rows' | 'branch' | 'width' | 'edit';

/** Speaks for one table. A message replaces one on the same topic that still waits. */
export class Voice {
  private readonly announcer = resolve(IAnnouncer);
  private readonly id: string;

  constructor(id: string) {
    this.id = id;
  }

  say(topic: Topic, text: string): void {
    this.announcer.announce(text, { key: `${this.id} ${topic}` });
  }

  alert(topic: Topic, text: string): void {
    this.announcer.announce(text, { key: `${this.id} ${topic}`, politeness: 'assertive' });
  }
}
