import { warn } from '@aurelia-a11y/core';
import type { TreeMistake } from './tree-index.ts';

const advice: Record<TreeMistake['kind'], string> = {
  null: 'has null or undefined among its items, and leaves them out. Filter them from the array.',
  duplicate: 'has two items with the same key. Give each an id that is unique in the whole tree, or set key-of.',
  cycle: 'has an item inside itself, and leaves the inner one out. Remove the cycle from the data.',
  'not-a-list': 'was given children that are no array. Set children-of to the property that holds the array.',
};

export function warnOfTreeMistake({ kind, item }: TreeMistake, host: Element): void {
  warn(`${host.localName} ${advice[kind]}`, item, host);
}
