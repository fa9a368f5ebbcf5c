import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Scale } from '../src/scale.ts';
import { thumbValues, withThumbAt } from '../src/values.ts';

const seeded = { seed: 14, numRuns: 1000 };

/** In whole units of a decimal place, so that integer arithmetic gives the right answers. */
const scales = fc.record({
  places: fc.integer({ min: 0, max: 8 }),
  min: fc.integer({ min: -100_000, max: 100_000 }),
  length: fc.nat(100_000),
  step: fc.integer({ min: 1, max: 500 }),
});

function build({ places, min, length, step }) {
  const decimal = (units: number) => Number(`${units}e-${places}`);
  return { decimal, scale: new Scale(decimal(min), decimal(min + length), decimal(step)) };
}

test('each step is the exact decimal, and the last is the greatest within max', async () => {
  await fc.assert(
    fc.property(scales, fc.nat(1000), (units, steps) => {
      const { scale, decimal } = build(units);
      const last = Math.floor(units.length / units.step);
      const value = scale.snap(scale.min, steps);
      expect(value).toBe(decimal(units.min + Math.min(steps, last) * units.step));
      expect(scale.snap(value)).toBe(value);
      expect(scale.snap(value, Infinity)).toBe(decimal(units.min + last * units.step));
    }),
    seeded,
  );
});

test('whatever is bound and wherever a thumb is sent, the thumbs stay in order on the track', async () => {
  const bound = fc.oneof(fc.jsonValue(), fc.array(fc.double()));
  await fc.assert(
    fc.property(scales, bound, fc.nat(1), fc.double({ noNaN: true }), (units, value, index, wanted) => {
      const { scale } = build(units);
      const [low, high] = withThumbAt(thumbValues(value, true, scale), index, scale.snap(wanted));
      expect(scale.min <= low && low <= high && high <= scale.max).toBe(true);
    }),
    seeded,
  );
});

test.each([
  [150, -1, 99],
  [-50, 1, 1],
])('from %i, which is off the scale, the thumb as shown moves by %i to %i', (value, steps, result) => {
  const scale = new Scale(0, 100, 1);
  expect(scale.snap(thumbValues(value, false, scale)[0], steps)).toBe(result);
});
