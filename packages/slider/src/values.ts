import type { Parser } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { clamp, type Scale } from './scale.ts';

export type SliderValue = number | number[] | null;

function readNumber(input: unknown): number | undefined {
  const number = typeof input === 'string' && input.trim() ? Number(input) : input;
  return Number.isFinite(number) ? (number as number) : undefined;
}

export function asLimit(fallback: number): Parser<number> {
  return createParser('a number', readNumber, fallback);
}

export function asStep(): Parser<number> {
  const readStep = (input: unknown): number | undefined => {
    const step = readNumber(input);
    return step && step > 0 ? step : undefined;
  };
  return createParser('a number above 0', readStep, 1);
}

const check = /* @__PURE__ */ createParser('a number, or an array of two', input => {
  if (!Array.isArray(input)) return readNumber(input);
  const isPair = input.length === 2 && input.every(end => end == null || readNumber(end) !== undefined);
  return isPair || input.length === 0 ? input : undefined;
});

/** Warns of a bad value but keeps it, since Aurelia would write a corrected one back to the app. */
export function asSliderValue(input: unknown, name: string): unknown {
  check(input, name);
  return input;
}

/** Where the thumbs stand for the app's value, lowest first. One that has no number stands at its own end. */
export function thumbValues(value: unknown, isRange: boolean, scale: Scale): number[] {
  const given = [value].flat();
  const ends = isRange ? [scale.min, scale.max] : [scale.min];
  return ends.map((end, index) => scale.snap(readNumber(given[index]) ?? end)).sort((one, other) => one - other);
}

/** The values with one thumb moved, as far as the other lets it. */
export function withThumbAt(values: number[], index: number, wanted: number): number[] {
  const allowed = clamp(wanted, values[index - 1] ?? -Infinity, values[index + 1] ?? Infinity);
  return values.map((value, other) => (other === index ? allowed : value));
}

/** The index of the nearest thumb. Of two at one place, it is the one that can move that way. */
export function nearestThumb([low, high]: number[], wanted: number): number {
  return high !== undefined && wanted > (low! + high) / 2 ? 1 : 0;
}
