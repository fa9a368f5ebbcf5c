import { asText } from '@aurelia-a11y/core';
import { type Dispose, whileAppRuns } from '@aurelia-a11y/core/internal';
import { watchModal } from '@aurelia-a11y/focus/internal';
import { DI, type IDisposable, IEventAggregator, type InterfaceSymbol, resolve } from '@aurelia/kernel';
import { Announcement, parsePoliteness, type Politeness } from './announcement.ts';
import { holdChannel } from './hold.ts';
import { type Message, MessageQueue } from './message-queue.ts';
import { findPlace } from './place.ts';
import { lingering, Regions } from './regions.ts';

export interface AnnounceOptions {
  politeness?: Politeness;
  /** A newer message with the same key replaces this one while it waits. An empty text withdraws it. */
  key?: unknown;
}

export interface IAnnouncer {
  /** Has the screen reader speak the text, after the messages that came before it. */
  announce(text: string, options?: AnnounceOptions): void;
  /** Drops the waiting messages. */
  clear(): void;
  /** Reports each message as it is written. */
  subscribe(listener: (message: Announcement) => void): IDisposable;
}

// In milliseconds.
/** Before each message, so that speech about a move of focus comes first, and does not cut it off. */
const gap = 100;
/** After the regions move, for screen readers to find them and to present the modal that came or went. */
const settling = 150;
/** Text that goes, or turns inert, sooner than this seldom reaches the screen reader, so it is written again. */
const delivery = 30;

/**
 * - `stopped`: the app does not run, or runs on a server, and messages are dropped.
 * - `idle`: nothing waits.
 * - `writing`: a timer is set for the next step.
 */
type State = 'stopped' | 'idle' | 'writing';

class Announcer implements IAnnouncer {
  private readonly queue = new MessageQueue();
  private readonly listeners = new Set<(message: Announcement) => void>();
  private state: State = 'stopped';
  private regions?: Regions;
  /** Where the regions belong. They move there before the next message. */
  private place?: ParentNode;
  /** The message that was written too recently to have reached the screen reader. */
  private undelivered?: Message;
  /** Milliseconds of a hold that will be left when the timer fires. */
  private heldFor = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private stopWatching?: Dispose;

  constructor() {
    const events = resolve(IEventAggregator);
    whileAppRuns(() => {
      const messages = events.subscribe(Announcement, message => this.announce(message.text, message));
      const holds = events.subscribe(holdChannel, (milliseconds: number) => this.hold(milliseconds));
      this.state = 'idle';
      return () => {
        messages.dispose();
        holds.dispose();
        this.clear();
        this.rest();
        this.regions?.root.remove();
        this.state = 'stopped';
      };
    });
  }

  announce(input: string, options?: AnnounceOptions): void {
    const text = asText()(input, 'An announcement');
    const politeness = parsePoliteness(options?.politeness, 'politeness');
    if (this.state === 'stopped') return;
    this.queue.add({ text, politeness, key: options?.key });
    if (this.state === 'idle' && !this.queue.isEmpty) this.start();
  }

  clear(): void {
    this.queue.clear();
    this.undelivered = undefined;
  }

  subscribe(listener: (message: Announcement) => void): IDisposable {
    this.listeners.add(listener);
    return { dispose: () => this.listeners.delete(listener) };
  }

  private start(): void {
    this.stopWatching ??= watchModal(() => this.followModal());
    if (!this.followModal()) this.writeAfter(gap);
  }

  private hold(milliseconds: number): void {
    this.heldFor = milliseconds;
    this.start();
  }

  private schedule(delay: number, step: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(step, delay);
  }

  private writeAfter(delay: number): void {
    this.state = 'writing';
    this.heldFor = Math.max(0, this.heldFor - delay);
    this.schedule(delay, () => this.writeNext());
  }

  /**
   * A region outside the top modal is silent. True if their place has changed. The regions move later:
   * in Firefox, Orca misses the return of focus if the closing dialog loses a child in the same frame.
   */
  private followModal(): boolean {
    const place = findPlace();
    if (place === this.place) return false;
    this.place = place;
    // Chromium speaks the text of a region that is shown again, or inserted.
    if (this.regions?.root.parentNode === place) this.regions.empty();
    if (this.undelivered) this.queue.putBack(this.undelivered);
    this.undelivered = undefined;
    this.writeAfter(gap);
    return true;
  }

  private writeNext(): void {
    if (this.followModal()) return;
    this.regions ??= new Regions();
    const { regions, place } = this;
    if (regions.root.parentNode !== place) {
      regions.empty();
      place?.append(regions.root);
      this.writeAfter(settling);
      return;
    }
    if (this.heldFor) return this.writeAfter(this.heldFor);

    const message = this.queue.take();
    if (!message) {
      this.state = 'idle';
      this.schedule(lingering, () => this.rest());
      return;
    }
    regions.write(message);
    this.undelivered = message;
    this.schedule(delivery, () => {
      this.undelivered = undefined;
      this.writeAfter(gap);
    });
    this.report(message);
  }

  private report(message: Message): void {
    if (message.isReported) return;
    message.isReported = true;
    for (const listener of this.listeners) {
      try {
        listener({ text: message.text, politeness: message.politeness });
      } catch (error) {
        reportError(error);
      }
    }
  }

  private rest(): void {
    clearTimeout(this.timer);
    this.regions?.empty();
    this.stopWatching?.();
    this.stopWatching = undefined;
  }
}

export const IAnnouncer: InterfaceSymbol<IAnnouncer> = /* @__PURE__ */ DI.createInterface<IAnnouncer>('IAnnouncer', x =>
  x.singleton(Announcer),
);
