import { asKeyword, type Parser } from '@aurelia-a11y/core';

/** `polite` waits until the screen reader is idle, and `assertive` may interrupt it. */
export type Politeness = 'polite' | 'assertive';

export const parsePoliteness: Parser<Politeness> = /* @__PURE__ */ asKeyword(['polite', 'assertive'], 'polite');

/** Announced when published on `IEventAggregator`. */
export class Announcement {
  readonly text: string;
  readonly politeness: Politeness;

  constructor(text: string, politeness: Politeness = 'polite') {
    this.text = text;
    this.politeness = politeness;
  }
}
