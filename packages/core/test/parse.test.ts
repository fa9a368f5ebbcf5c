import { asFlag, asKeyword, asNumber, asTarget, asText, asValue } from '@aurelia-a11y/core';
import { takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';

const cases = {
  flag: {
    parse: asFlag(),
    good: [
      ['', true],
      ['TRUE', true],
      ['open', true],
      ['false', false],
      [true, true],
      [false, false],
    ],
    bad: ['yes', 1, {}],
    fallback: false,
  },
  keyword: {
    parse: asKeyword(['start', 'end'], 'start'),
    good: [
      ['END', 'end'],
      ['', 'start'],
    ],
    bad: ['middle', 1, Object.create(null)],
    fallback: 'start',
  },
  number: {
    parse: asNumber(3, 0, 6),
    good: [
      ['2', 2],
      [0, 0],
      ['', 3],
    ],
    bad: ['two', ' ', 7, NaN, true],
    fallback: 3,
  },
  text: {
    parse: asText(),
    good: [
      ['<b>', '<b>'],
      [0, '0'],
    ],
    bad: [{}, NaN, Symbol()],
    fallback: '',
  },
  value: {
    parse: asValue(),
    good: [
      [0, 0],
      ['', ''],
      ['__proto__', '__proto__'],
    ],
    bad: [{}, true],
    fallback: undefined,
  },
  target: {
    parse: asTarget(),
    good: [
      ['#a', '#a'],
      [document.body, document.body],
      ['', undefined],
    ],
    bad: [1, {}],
    fallback: undefined,
  },
};

test.for(Object.keys(cases))('a %s is read, and bad input gives one warning and the default', name => {
  const { parse, good, bad, fallback } = cases[name];
  for (const [input, value] of [...good, [null, fallback], [undefined, fallback]])
    expect(parse(input, 'open of x-box')).toBe(value);
  expect(takeWarnings()).toEqual([]);
  for (const input of bad) {
    expect(parse(input, 'open of x-box')).toBe(fallback);
    expect(takeWarnings()).toEqual([expect.stringMatching(/^\[aurelia-a11y\] open of x-box cannot be .+\. Use .+/)]);
  }
});
