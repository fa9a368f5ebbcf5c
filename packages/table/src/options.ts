import type { Reader, TreeReaders } from '@aurelia-a11y/collection/internal';
import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import type { TableSort } from './model/sort.ts';

export type SelectionMode = 'none' | 'single' | 'multiple';

/** The table's bindables, as its parts see them. Those that bind both ways are as the app gave them. */
export interface TableOptions {
  readonly rows?: readonly unknown[];
  readonly keyOf?: Reader;
  readonly disabledOf?: Reader;
  readonly childrenOf?: TreeReaders['childrenOf'];
  readonly hasChildrenOf?: Reader;
  readonly selection: SelectionMode;
  readonly manualSort: boolean;
  readonly grid: boolean;
  readonly virtual: boolean;
  readonly loading: boolean;
  selected?: readonly unknown[] | null;
  expanded?: readonly unknown[] | null;
  sort?: TableSort | null;
}

export function asList(): Parser<unknown[] | undefined> {
  return createParser('an array', input => (Array.isArray(input) ? (input as unknown[]) : undefined));
}
