import { setTimeout as sleep } from 'node:timers/promises';
import type { SpeechListener } from './speech-server.ts';

/** Speech that Orca cuts off sooner than this, in milliseconds, has not reached the user. */
const audibleAfter = 500;

export interface Listening {
  /** Whether all that is awaited has been said. */
  until(heard: string[]): boolean;
  /** How long to wait for that, in milliseconds. */
  timeout: number;
  /** How long Orca must then stay silent, in milliseconds. */
  quiet: number;
}

/** Keeps what a user would hear until it is collected. */
export class SpeechLog implements SpeechListener {
  /** What Orca last began to say and then dropped, to explain a failure. */
  cutOff: string[] = [];

  private utterances: { text: string; at: number }[] = [];
  private lastSaidAt = 0;

  get heard(): string[] {
    return this.utterances.map(({ text }) => text);
  }

  said(text: string): void {
    this.lastSaidAt = Date.now();
    this.utterances.push({ text, at: this.lastSaidAt });
  }

  interrupted(): void {
    const firstUnheard = this.utterances.findIndex(({ at }) => Date.now() - at < audibleAfter);
    if (firstUnheard >= 0) this.cutOff = this.utterances.splice(firstUnheard).map(({ text }) => text);
  }

  /** All that was heard since the last collection. After a timeout too: the caller judges what is missing. */
  async collect({ until, timeout, quiet }: Listening): Promise<string[]> {
    const deadline = Date.now() + timeout;
    while (!until(this.heard) && Date.now() < deadline) await sleep(10);
    const since = Date.now();
    while (Date.now() - Math.max(since, this.lastSaidAt) < quiet && Date.now() < deadline + quiet) await sleep(10);
    const { heard } = this;
    this.utterances = [];
    return heard;
  }
}
