import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';

export function readFinite(input: unknown): number | undefined {
  const number = typeof input === 'string' && input.trim() ? Number(input) : input;
  return Number.isFinite(number) ? (number as number) : undefined;
}

export function asFinite(): Parser<number | undefined> {
  return createParser('a finite number', readFinite);
}

/** Bad input stays as it is, or the two-way binding would overwrite it in the app. */
export function asNumberValue(): Parser<unknown> {
  const parse = asFinite();
  return (input, name) => parse(input, name) ?? input;
}

export function asStep(): Parser<number | undefined> {
  return createParser('a number above 0', input => {
    const step = readFinite(input) ?? 0;
    return step > 0 ? step : undefined;
  });
}

export function asFormat(): Parser<Intl.NumberFormatOptions | undefined> {
  return createParser('valid Intl.NumberFormat options', input => {
    if (typeof input !== 'object') return undefined;
    try {
      new Intl.NumberFormat('en', input!);
      return input!;
    } catch {
      return undefined;
    }
  });
}
