import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { MonthView } from '../src/calendar/month-view.ts';
import { monthOf, weeksOf } from '../src/calendar/months.ts';
import { columnOf } from '../src/calendar/weekday.ts';
import { addToDay, dayOf, earliestDay, latestDay, readDay, toUtcDate } from '../src/days.ts';

const seeded = { seed: 14, numRuns: 300 };
const anyDay = fc
  .tuple(fc.constantFrom(earliestDay, '1582-10-10', '2024-02-29', latestDay), fc.integer({ min: -900, max: 900 }))
  .map(([day, days]) => addToDay(day, { days }));

test('the active day is always shown and within the limits', async () => {
  const move = fc.oneof(anyDay, fc.constantFrom(-12, -1, 1, 12));
  const property = fc.property(
    anyDay,
    anyDay,
    fc.integer({ min: 1, max: 4 }),
    fc.array(move),
    (one, other, count, moves) => {
      const [min, max] = [one, other].sort();
      const view = new MonthView();
      view.configure(min, max, count);
      for (const step of moves) {
        if (typeof step === 'number') view.turn(step);
        else view.moveTo(step);
        expect(view.activeDay >= min && view.activeDay <= max).toBe(true);
        expect(view.months).toContain(monthOf(view.activeDay));
      }
    },
  );
  await fc.assert(property, seeded);
});

test('each day of a month stands once, under its weekday', async () => {
  const property = fc.property(anyDay, day => {
    const cells = weeksOf(monthOf(day), other => columnOf(other, 'en-US')).flat();
    expect(cells.filter(cell => cell === day)).toHaveLength(1);
    expect(cells.indexOf(day) % 7).toBe(toUtcDate(day).getUTCDay());
    expect(readDay(day)).toBe(day);
  });
  await fc.assert(property, seeded);
});

test('a day that does not exist is not read as another', () => {
  const inputs = ['2025-02-29', '2025-13-01', '0000-01-01', '2025-03-123', '12/03/2025', new Date(NaN), 20250312];
  expect(inputs.map(readDay).filter(Boolean)).toEqual([]);
  expect(dayOf(25, 3, 12)).toBe('0025-03-12');
});
