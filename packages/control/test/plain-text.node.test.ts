import { plainText } from '@aurelia-a11y/control/internal';
import { expect, test } from 'vitest';

test.each([
  ['１２．５％', '12.5%'],
  ['\u200f١٢\u200f/٣', '12/3'],
  ['\u00a0 1\u202f234\u3000\tkr ', '1 234 kr'],
  ['−1 –2 ー3', '-1 -2 -3'],
  ['1、234。5', '1,234.5'],
  ['Ma\u0308rz', 'März'],
  ['10² ½', '10² ½'],
])('"%s" is "%s"', (text, plain) => {
  expect(plainText(text)).toBe(plain);
});

test('the decimal digits of every numbering system are read', () => {
  // Its digits are words, which also stand in the names of months.
  for (const numberingSystem of Intl.supportedValuesOf('numberingSystem').filter(name => name !== 'hanidec')) {
    const text = new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(9876543210);
    expect(plainText(text), numberingSystem).toBe('9876543210');
  }
});
