import type { ItemValue } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

export type Choice = ItemValue | ItemValue[] | null;

function isItemValue(input: unknown): input is ItemValue {
  return typeof input === 'string' || Number.isFinite(input);
}

const check = /* @__PURE__ */ createParser('a string, a number or an array of them', input =>
  [input].flat().every(isItemValue) ? input : undefined,
);

/** Warns of a bad value but keeps it, since Aurelia would write a corrected one back to the app. */
export function asChoice(input: unknown, name: string): unknown {
  check(input, name);
  return input;
}

export function chosenValues(choice: unknown, isMultiple: boolean): ItemValue[] {
  const values = [choice].flat().filter(isItemValue);
  return isMultiple ? values : values.slice(0, 1);
}

/** An attribute can only spell a number, so `1` and `'1'` are one value. */
export function isSameValue(one: ItemValue, other: ItemValue | undefined): boolean {
  return one.toString() === other?.toString();
}
