import { type TreeModel, warnOfTreeMistake } from '@aurelia-a11y/collection/internal';
import { warn } from '@aurelia-a11y/core';

type TreeMistake = NonNullable<TreeModel['mistake']>;

/** Warns of each mistake once, however often the data is read. */
export class Warnings {
  private readonly host: Element;
  private readonly given = new Set<string>();

  constructor(host: Element) {
    this.host = host;
  }

  once(message: string, ...culprits: unknown[]): void {
    if (this.isNew(message)) warn(message, ...culprits, this.host);
  }

  ofTree(mistake: TreeMistake): void {
    if (this.isNew(mistake.kind)) warnOfTreeMistake(mistake, this.host);
  }

  private isNew(mistake: string): boolean {
    const isNew = !this.given.has(mistake);
    this.given.add(mistake);
    return isNew;
  }
}
