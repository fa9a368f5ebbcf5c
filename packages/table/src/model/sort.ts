import type { Getter } from '@aurelia-a11y/collection/internal';
import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

export interface TableSort {
  field: string;
  direction: 'ascending' | 'descending';
}

/** Orders two values of a column for an ascending sort. Their rows follow them. */
export type ColumnCompare<Value = never, Row = never> = (a: Value, b: Value, rowA: Row, rowB: Row) => number;

export interface Ordering {
  readonly valueOf: Getter;
  readonly compare?: ColumnCompare;
  readonly isDescending: boolean;
  readonly locale: string;
}

export function asSort(): Parser<TableSort | undefined> {
  return createParser("{ field, direction } with 'ascending' or 'descending', or null", input => {
    const { field, direction } = input as Partial<Record<keyof TableSort, unknown>>;
    const word = typeof direction === 'string' ? direction.toLowerCase() : direction;
    if (typeof field !== 'string' || (word !== 'ascending' && word !== 'descending')) return undefined;
    return { field, direction: word };
  });
}

/** Sorts rows into a new array. Equal rows keep their order, and empty values come last, in both directions. */
export class RowSorter {
  private locale = '';
  private collator?: Intl.Collator;
  /** The place of each text of the last sort. Collating is most of the work, and reversing a sort needs none. */
  private ranks = new Map<string, number>();

  sort<Row>(rows: readonly Row[], ordering: Ordering): Row[] {
    const values = rows.map(row => ordering.valueOf(row));
    const sign = ordering.isDescending ? -1 : 1;
    const compare = ordering.compare as ColumnCompare<unknown, Row> | undefined;
    const order = compare
      ? [...rows.keys()].sort((a, b) => sign * compare(values[a], values[b], rows[a]!, rows[b]!))
      : this.naturalOrder(values, sign, ordering.locale);
    return order.map(index => rows[index]!);
  }

  private naturalOrder(values: unknown[], sign: number, locale: string): number[] {
    const weights = new Float64Array(values.length);
    const numbers: number[] = [];
    const texts: number[] = [];
    const empty: number[] = [];
    values.forEach((value, index) => {
      weights[index] = magnitudeOf(value);
      if (!Number.isNaN(weights[index])) numbers.push(index);
      else if (typeof value === 'string' && value !== '') texts.push(index);
      else empty.push(index);
    });

    const words = texts.map(index => values[index] as string);
    const ranks = this.rank(words, locale);
    for (const index of texts) weights[index] = ranks.get(values[index] as string)!;

    const byWeight = (a: number, b: number): number => sign * (weights[a]! - weights[b]!) || 0;
    const groups = [numbers.sort(byWeight), texts.sort(byWeight)];
    if (sign < 0) groups.reverse();
    return groups[0]!.concat(groups[1]!, empty);
  }

  private rank(words: string[], locale: string): Map<string, number> {
    if (locale === this.locale && words.every(word => this.ranks.has(word))) return this.ranks;
    if (locale !== this.locale) this.collator = new Intl.Collator(locale, { numeric: true });
    const collator = this.collator!;
    // The order of code units is quick to get and mostly right, which leaves the collator long runs to confirm.
    const sorted = [...new Set(words)].sort().sort(collator.compare);
    this.locale = locale;
    this.ranks = new Map();
    sorted.forEach((word, place) => this.ranks.set(word, place));
    return this.ranks;
  }
}

/** NaN for what is not ordered as a number. */
function magnitudeOf(value: unknown): number {
  const isNumeric = typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean';
  return isNumeric || value instanceof Date ? Number(value) : NaN;
}
