import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formText, stepFrom } from '../src/model/decimal.ts';
import { NumberText } from '../src/model/number-text.ts';

const euro = { style: 'currency', currency: 'EUR' } as const;
const dollar = { style: 'currency', currency: 'USD' } as const;
const percent = { style: 'percent' } as const;
const metre = { style: 'unit', unit: 'meter' } as const;

const locales = `en en-GB en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es es-MX it pt pt-PT pt-CV nl sv nb da fi is pl cs
  sk hu ro bg ru uk el tr he ar ar-EG ar-MA fa ur ps hi bn mr ne my th th-u-nu-thai vi id ja ko zh zh-u-nu-hanidec sw
  am ta lt et sl`.split(/\s+/);

const formats: Intl.NumberFormatOptions[] = [
  {},
  { signDisplay: 'always', minimumIntegerDigits: 5 },
  { useGrouping: false },
  { ...percent, maximumFractionDigits: 3 },
  euro,
  { ...dollar, currencySign: 'accounting' },
  { ...dollar, currencyDisplay: 'name' },
  { style: 'currency', currency: 'KWD', currencyDisplay: 'code' },
  ...['JPY', 'INR', 'CHF', 'CVE', 'EGP', 'DKK'].map(currency => ({ style: 'currency', currency }) as const),
  { ...metre, unitDisplay: 'long' },
  { style: 'unit', unit: 'kilometer-per-hour', unitDisplay: 'long' },
  { style: 'unit', unit: 'celsius' },
  { style: 'unit', unit: 'percent', unitDisplay: 'narrow' },
];

test.each([
  ['en-GB', '12,345', 12345],
  ['en-GB', '123,45', 123.45],
  ['en', '1.234', 1.234],
  ['en', '1.234,56', 1234.56],
  ['en', '0,125', 0.125],
  ['en', '12,34,567.5', 1234567.5],
  ['en', '1’234’567.50', 1234567.5],
  ['en', '\u200e 1\u00a0234 ', 1234],
  ['en', '.5', 0.5],
  ['en', '5.', 5],
  ['en', '−5', -5],
  ['en', '– 5', -5],
  ['en', '5-', -5],
  ['en', '-0', 0],
  ['en', '($1,200.50)', -1200.5],
  ['en', '12 eur', 12],
  ['en', '1.5E+3', 1500],
  ['en', '－１，２３４．５', -1234.5],
  ['en', '١٬٢٣٤٫٥', 1234.5],
  ['en', '9007199254740992', 2 ** 53],
  ['de', '1.5', 1.5],
  ['de', '1.500', 1500],
  ['de', '1,500', 1.5],
  ['de', '1.200,-', 1200],
  ['de-CH', '12.–', 12],
  ['ar-EG', '1.234', 1.234],
  ['fr', '1.234', 'numberAmbiguous'],
  ['de-CH', '1,234', 'numberAmbiguous'],
  ['en', '1,2345', 'numberAmbiguous'],
  ['en', '1.234,', 'numberAmbiguous'],
  ['en', '1,23,4', 'numberGrouping'],
  ['en', '1,23.5', 'numberGrouping'],
  ['de', '12.03.2025', 'numberGrouping'],
  ['en', '1 2', 'numberGrouping'],
  ['en', "5'11", 'numberGrouping'],
  ['en', ',', 'numberUnreadable'],
  ['en', '--5', 'numberUnreadable'],
  ['en', '(-5)', 'numberUnreadable'],
  ['en', '(5', 'numberUnreadable'],
  ['en', '3-4', 'numberUnreadable'],
  ['en', '0x10', 'numberUnreadable'],
  ['en', '100\t200', 'numberUnreadable'],
  ['en', 'Infinity', 'numberUnreadable'],
  ['en', '5k', 'numberLabel'],
  ['en', '$5m', 'numberLabel'],
  ['en', '50%', 'numberLabel'],
  ['en', '10²', 'numberLabel'],
  ['en', '1½', 'numberLabel'],
  ['en', '9007199254740993', 'numberPrecision'],
  ['en', '0.12345678901234567890', 'numberPrecision'],
  ['en', '1e999', 'numberPrecision'],
  ['en', '1e-999', 'numberPrecision'],
])('in %s, "%s" gives %s', (locale, text, reading) => {
  expect(new NumberText(locale).read(text)).toBe(reading);
});

test.each([
  ['de', euro, 'eur 5', 5],
  ['de', euro, '5 Euro', 5],
  ['de', euro, '$5', 'numberLabel'],
  ['en', dollar, '50¢', 'numberLabel'],
  ['en', dollar, '$.50', 0.5],
  ['da', { style: 'currency', currency: 'DKK' }, 'kr.50', 50],
  ['en', percent, '7', 0.07],
  ['en', percent, '1.1 %', 0.011],
  ['en', percent, '5‰', 'numberLabel'],
  ['en', metre, '5 METERS', 5],
  ['en', metre, '5 mm', 'numberLabel'],
  ['en', metre, '1 m 80', 'numberUnreadable'],
] as const)('in %s with %o, "%s" gives %s', (locale, format, text, reading) => {
  expect(new NumberText(locale, format).read(text)).toBe(reading);
});

test('a digit deleted from a grouped number does not make it a fraction', () => {
  expect(new NumberText('en', dollar).read('$1,23', '$1,234.00')).toBe('numberAmbiguous');
  expect(new NumberText('de').read('1.5', '1.234')).toBe(1.5);
});

test('text of over 1,000 characters is refused', () => {
  const numbers = new NumberText('en');
  expect([1000, 1001].map(length => numbers.read('7'.padStart(length)))).toEqual([7, 'numberTooLong']);
});

test.each(locales)('whatever %s formats reads back the same', async locale => {
  for (const options of formats) {
    const numbers = new NumberText(locale, options);
    const format = new Intl.NumberFormat(locale, options);
    const places = format.resolvedOptions().maximumFractionDigits!;
    const amount = fc
      .tuple(fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.integer()), fc.nat(places))
      .map(([units, power]) => Number(`${units}e-${power}`));
    await fc.assert(
      fc.property(amount, value => {
        const text = format.format(value);
        // Where one or two is a word, Intl leaves the minus sign out.
        fc.pre(value >= 0 || text !== format.format(-value));
        expect(numbers.read(text), `${text} ${JSON.stringify(options)}`).toBe(value);
      }),
      { seed: 1, numRuns: 30, examples: [[0], [1], [2], [1000]] },
    );
    await fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), value => {
        expect(numbers.read(numbers.writeExactly(value))).toBe(value || 0);
      }),
      { seed: 2, numRuns: 5, examples: [[-1], [-2], [1.005]] },
    );
  }
});

/** Each value that a text of digits, separators and minus signs could stand for, in any country. */
function spelledBy(text: string): number[] {
  const signless = text.trim().replace(/([.,])-+$/, '$1');
  const body = signless.replace(/^-|-$/, '').trim();
  const sign = body === signless ? 1 : -1;
  return ['.', ','].flatMap(point => {
    const [whole, fraction = '', ...more] = body.split(point);
    const [first, ...groups] = whole.split(/[., ']/);
    const last = groups.pop();
    const isGrouped =
      last === undefined ||
      (last.length === 3 && /^\d{1,3}$/.test(first) && [2, 3].some(size => groups.every(one => one.length === size)));
    const value = sign * Number(`${whole.replace(/[., ']/g, '')}.${fraction}`);
    return isGrouped && more.length === 0 ? [value || 0] : [];
  });
}

test.each(['en', 'en-IN', 'de', 'de-CH', 'fr', 'es'])(
  'in %s, no changed text gives a value it does not spell',
  async locale => {
    const numbers = new NumberText(locale);
    const edit = fc.tuple(fc.nat(14), fc.nat(1), fc.constantFrom('', ...".,' -05x"));
    let readCount = 0;
    await fc.assert(
      fc.property(fc.integer(), fc.nat(3), fc.array(edit, { minLength: 1, maxLength: 3 }), (units, power, edits) => {
        const characters = [...numbers.write(Number(`${units}e-${power}`))];
        for (const [index, removed, added] of edits) characters.splice(index, removed, added);
        const text = characters.join('');
        const reading = numbers.read(text);
        if (typeof reading !== 'number') return;
        readCount++;
        expect(spelledBy(text.replace(/\s+/g, ' ').replaceAll('’', "'")), text).toContain(reading);
      }),
      { seed: 3, numRuns: 2000 },
    );
    expect(readCount).toBeGreaterThan(200);
  },
);

test('steps are exact in decimal', async () => {
  const units = fc.integer({ min: -1e6, max: 1e6 });
  await fc.assert(
    fc.property(units, fc.integer({ min: 1, max: 999 }), fc.nat(9), units, (start, step, power, count) => {
      const decimal = (whole: number) => Number(`${whole}e-${power}`);
      expect(stepFrom(decimal(start), decimal(step), count, {})).toBe(decimal(start + step * count));
    }),
    { seed: 4 },
  );
});

test('a form gets no exponent', () => {
  expect([1e21, -1e-7].map(formText)).toEqual(['1000000000000000000000', '-0.0000001']);
});
