import { asText, warn } from '@aurelia-a11y/core';
import { type Dispose, whileAppRuns } from '@aurelia-a11y/core/internal';
import { topModal, watchModal } from '@aurelia-a11y/focus/internal';
import { DI, type IDisposable, IEventAggregator, type InterfaceSymbol, resolve } from '@aurelia/kernel';
import { Announcement, parsePoliteness, type Politeness } from './announcement.ts';
import { createRegions, type Regions } from './regions.ts';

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

interface Message extends Announcement {
  key: unknown;
  isReported?: boolean;
}

const capacity = 50;

// In milliseconds.
/** Before each message, so that speech about a move of focus comes first, and does not cut it off. */
const gap = 100;
/** After the regions move, for screen readers to find them and to present the modal that came or went. */
const settling = 150;
/** Text that goes, or turns inert, sooner than this seldom reaches the screen reader, so it is written again. */
const delivery = 30;
/** Until spoken text is removed. */
const lingering = 2000;

class Announcer implements IAnnouncer {
  #waiting: Message[] = [];
  readonly #listeners = new Set<(message: Announcement) => void>();
  #regions?: Regions;
  #host?: HTMLElement;
  #undelivered?: Message;
  #timer?: ReturnType<typeof setTimeout>;
  #stopWatching?: Dispose;
  #isRunning?: boolean;
  #isWriting?: boolean;
  #hasWarned?: boolean;

  constructor() {
    const events = resolve(IEventAggregator);
    whileAppRuns(() => {
      const subscription = events.subscribe(Announcement, message => this.announce(message.text, message));
      this.#isRunning = true;
      return () => {
        subscription.dispose();
        this.clear();
        this.#rest();
        this.#regions?.root.remove();
        this.#isRunning = false;
      };
    });
  }

  announce(input: string, options?: AnnounceOptions): void {
    const waiting = this.#waiting;
    const key = options?.key;
    const text = asText()(input, 'An announcement');
    const message = { text, key, politeness: parsePoliteness(options?.politeness, 'politeness') };
    const index = key == null ? -1 : waiting.findIndex(other => other.key === key);
    if (this.#isRunning) waiting.splice(index < 0 ? waiting.length : index, 1, ...(text.trim() ? [message] : []));

    if (waiting.length > capacity) {
      waiting.splice(
        Math.max(
          0,
          waiting.findIndex(other => other.politeness === 'polite'),
        ),
        1,
      );
      if (!this.#hasWarned)
        warn(`Over ${capacity} announcements are waiting, so the oldest are dropped. Give frequent ones a key.`);
      this.#hasWarned = true;
    }
    if (this.#isWriting || !waiting.length) return;
    this.#isWriting = true;
    this.#stopWatching ??= watchModal(() => this.#followModal());
    this.#followModal();
    this.#wait(gap);
  }

  clear(): void {
    this.#waiting = [];
    this.#undelivered = undefined;
  }

  subscribe(listener: (message: Announcement) => void): IDisposable {
    this.#listeners.add(listener);
    return { dispose: () => void this.#listeners.delete(listener) };
  }

  #wait(delay: number, then = (): void => this.#writeNext()): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(then, delay);
  }

  /**
   * A region outside the top modal is silent. True if that modal has changed.
   * The regions move later: in Firefox, Orca misses the return of focus if the closing dialog loses a child in the same frame.
   */
  #followModal(): boolean {
    const host = topModal() ?? document.body;
    if (host === this.#host) return false;
    this.#host = host;
    // Chromium speaks the text of a region that is shown again, or inserted.
    if (this.#regions?.root.parentNode === host) this.#regions.empty();
    if (this.#undelivered) this.#waiting.unshift(this.#undelivered);
    this.#undelivered = undefined;
    this.#isWriting = true;
    this.#wait(gap);
    return true;
  }

  #writeNext(): void {
    if (this.#followModal()) return;
    const regions = (this.#regions ??= createRegions());
    if (regions.root.parentNode !== this.#host) {
      regions.empty();
      this.#host!.append(regions.root);
      return this.#wait(settling);
    }
    const message = (this.#undelivered = this.#waiting.shift());
    if (!message) {
      this.#isWriting = this.#hasWarned = false;
      return this.#wait(lingering, () => this.#rest());
    }
    const { text, politeness, isReported } = message;
    message.isReported = true;
    regions.write(message);
    this.#wait(delivery, () => {
      this.#undelivered = undefined;
      this.#wait(gap);
    });
    for (const listener of isReported ? [] : this.#listeners) {
      try {
        listener({ text, politeness });
      } catch (error) {
        reportError(error);
      }
    }
  }

  #rest(): void {
    clearTimeout(this.#timer);
    this.#regions?.empty();
    this.#isWriting = this.#stopWatching = void this.#stopWatching?.();
  }
}

export const IAnnouncer: InterfaceSymbol<IAnnouncer> = /* @__PURE__ */ DI.createInterface<IAnnouncer>('IAnnouncer', x =>
  x.singleton(Announcer),
);
