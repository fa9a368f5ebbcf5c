import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

export type SliderFormat = Intl.NumberFormatOptions | ((value: number) => string);

/** Every digit, and no grouping, which would spoil a year. */
const plain: Intl.NumberFormatOptions = { maximumFractionDigits: 20, useGrouping: false };

function readFormat(input: unknown): SliderFormat | undefined {
  if (typeof input === 'function') return input as SliderFormat;
  if (typeof input !== 'object') return undefined;
  try {
    new Intl.NumberFormat('en', input!);
    return input!;
  } catch {
    return undefined;
  }
}

export function asFormat(): Parser<SliderFormat | undefined> {
  return createParser('valid Intl.NumberFormat options or a function', readFormat);
}

export function formatValue(value: number, locale: string, format: SliderFormat = plain): string {
  return typeof format === 'function' ? format(value) : value.toLocaleString(locale, format);
}
