import { warn } from '@aurelia-a11y/core';

/** Warns of each mistake once, however often the data is read. */
export class Warnings {
  private readonly host: Element;
  private readonly given = new Set<string>();

  constructor(host: Element) {
    this.host = host;
  }

  once(message: string, ...culprits: unknown[]): void {
    if (this.given.has(message)) return;
    this.given.add(message);
    warn(message, ...culprits, this.host);
  }
}
