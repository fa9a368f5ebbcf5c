import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Stepping, and text that is no number',
    story: 'number-field--basic',
    steps: [
      { press: 'Tab', says: ['Seats', '4'] },
      { press: 'ArrowUp', says: ['5'] },
      { press: 'PageUp', says: ['15'] },
      { type: 'x', says: [] },
      { press: 'Enter', says: ['Enter a number such as 40'] },
    ],
  },
] satisfies Scenario[];
