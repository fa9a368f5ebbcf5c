import { type Getter, type TreeModel, type TreeNode, warnOfTreeMistake } from '@aurelia-a11y/collection/internal';
import { warn } from '@aurelia-a11y/core';
import { hasName } from '@aurelia-a11y/core/internal';

/** Firefox lays out no element taller than 17.8 million pixels, which rows of 2rem reach soon after this. */
const mostRows = 500_000;

/** Tells a tree's author of each kind of mistake once. */
export class Warnings {
  private readonly host: HTMLElement;
  private readonly told = new Set<string>();

  constructor(host: HTMLElement) {
    this.host = host;
  }

  checkName(): void {
    if (hasName(this.host) || !this.isNew('name')) return;
    warn('a11y-tree has no accessible name. Set label, aria-label or aria-labelledby.', this.host);
  }

  checkModel({ mistake, rows }: TreeModel): void {
    if (mistake && this.isNew(mistake.kind)) warnOfTreeMistake(mistake, this.host);
    if (rows.length > mostRows && this.isNew('size')) {
      warn(`a11y-tree shows over ${mostRows} rows, which not every browser can scroll. Expand fewer.`, this.host);
    }
  }

  checkTexts(nodes: readonly TreeNode[], getText: Getter): void {
    const textless = nodes.find(node => getText(node.item) === undefined);
    if (!textless || !this.isNew('text')) return;
    const fix = 'Set text-of to the property that holds it, or to a function.';
    warn(`An item of a11y-tree has no text. ${fix}`, textless.item, this.host);
  }

  private isNew(kind: string): boolean {
    if (this.told.has(kind)) return false;
    this.told.add(kind);
    return true;
  }
}
