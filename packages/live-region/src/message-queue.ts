import { warn } from '@aurelia-a11y/core';
import type { Announcement } from './announcement.ts';

export interface Message extends Announcement {
  key: unknown;
  /** Whether subscribers have heard of it, which they do once even if it is written again. */
  isReported?: boolean;
}

const capacity = 50;

/** The messages that wait to be written, oldest first. */
export class MessageQueue {
  private messages: Message[] = [];
  private hasWarned = false;

  get isEmpty(): boolean {
    return this.messages.length === 0;
  }

  /** It takes the place of a message with the same key. An empty one only withdraws that. */
  add(message: Message): void {
    const { messages } = this;
    const index = message.key == null ? -1 : messages.findIndex(other => other.key === message.key);
    const additions = message.text.trim() ? [message] : [];
    if (index < 0) messages.push(...additions);
    else messages.splice(index, 1, ...additions);
    if (messages.length > capacity) this.dropOldest();
  }

  putBack(message: Message): void {
    this.messages.unshift(message);
  }

  take(): Message | undefined {
    // The burst is over.
    if (this.isEmpty) this.hasWarned = false;
    return this.messages.shift();
  }

  clear(): void {
    this.messages = [];
  }

  private dropOldest(): void {
    const oldestPolite = this.messages.findIndex(message => message.politeness === 'polite');
    this.messages.splice(Math.max(0, oldestPolite), 1);
    if (this.hasWarned) return;
    this.hasWarned = true;
    warn(`Over ${capacity} announcements are waiting, so the oldest are dropped. Give frequent ones a key.`);
  }
}
