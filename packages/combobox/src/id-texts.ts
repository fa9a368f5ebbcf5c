import type { ChosenOption } from '@aurelia-a11y/collection/internal';
import { hasPage } from '@aurelia-a11y/core/internal';
import { type OptionSource, sourceName } from './options.ts';
import { OptionRequest } from './request.ts';

/** Asks an options function for the options of ids that the app has bound, so that their texts can be shown. */
export class IdTexts {
  private readonly onAnswer: (options: readonly unknown[]) => void;
  /** Each item is asked about once, since the answer may never hold it. */
  private settled = new WeakSet<ChosenOption>();
  private request?: OptionRequest;

  constructor(onAnswer: (options: readonly unknown[]) => void) {
    this.onAnswer = onAnswer;
  }

  /** Give it no source where the items need no asking about, as for text that the user has just typed. */
  ask(source: OptionSource | undefined, items: readonly ChosenOption[]): void {
    const unknown = items.filter(item => item.option === undefined && !this.settled.has(item));
    for (const item of unknown) this.settled.add(item);
    if (!unknown.length || typeof source !== 'function' || !hasPage()) return;
    this.request?.abort();
    this.request = new OptionRequest(source, sourceName, '', 0, answer => this.onAnswer(answer ?? []));
  }

  forget(): void {
    this.request?.abort();
    this.settled = new WeakSet();
  }
}
