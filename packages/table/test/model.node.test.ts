import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNumber, writeNumber } from '../src/model/number-text.ts';
import { RowSorter } from '../src/model/sort.ts';

const seeded = { seed: 1 };
const ascending = { valueOf: row => row.value, isDescending: false, locale: 'en' };
const sortValues = (values: unknown[], ordering = {}) =>
  new RowSorter()
    .sort(
      values.map(value => ({ value })),
      { ...ascending, ...ordering },
    )
    .map(row => row.value);

test('text sorts as the collator has it, and stably, whatever was sorted before', async () => {
  const sorter = new RowSorter();
  const { compare } = new Intl.Collator('en', { numeric: true });
  const text = fc.string({ unit: fc.constantFrom('a', 'B', 'é', '1', '2', ' '), minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.property(fc.array(text, { maxLength: 40 }), fc.boolean(), (values, isDescending) => {
      const rows = values.map((value, id) => ({ value, id }));
      const wanted = rows.toSorted((a, b) => (isDescending ? -1 : 1) * compare(a.value, b.value));
      expect(sorter.sort(rows, { ...ascending, isDescending })).toEqual(wanted);
    }),
    seeded,
  );
});

test('numbers come before text, and empty values last in both directions', () => {
  const values = [null, 'a10', 10, '', -Infinity, 'a9', NaN, 2];
  expect(sortValues(values)).toEqual([-Infinity, 2, 10, 'a9', 'a10', null, '', NaN]);
  expect(sortValues(values, { isDescending: true })).toEqual(['a10', 'a9', 10, 2, -Infinity, null, '', NaN]);
  expect(sortValues([new Date(5), new Date(1)])).toEqual([new Date(1), new Date(5)]);
});

test('compare is given the values, and then their rows', () => {
  const compare = (a: string, _b: string, _rowA, rowB) => a.length - rowB.value.length;
  expect(sortValues(['aaa', 'c', 'bb'], { compare })).toEqual(['c', 'bb', 'aaa']);
});

test('a number is read back as it was written', async () => {
  const numbers = fc.double({ min: -1e15, max: 1e15, noNaN: true });
  await fc.assert(
    fc.property(numbers, fc.constantFrom('en', 'de', 'fr', 'ar-EG'), (value, locale) => {
      expect(readNumber(writeNumber(value, locale), locale)).toBe(value);
    }),
    seeded,
  );
});

test.each([
  ['1,500', 'en', undefined],
  ['1.500', 'de', undefined],
  ['1.5', 'de', 1.5],
  ['12abc', 'en', undefined],
  ['9007199254740993', 'en', undefined],
  ['１２', 'ja', 12],
  [' ', 'en', null],
])('"%s" in %s reads as %s', (text, locale, value) => {
  expect(readNumber(text, locale)).toBe(value);
});
