import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Turning the slides',
    story: 'carousel--basic',
    steps: [
      { press: 'Tab', says: ['Previous slide'] },
      { press: 'Tab', says: ['Next slide'] },
      { press: 'Enter', says: ['2 of 3', 'Longer returns'] },
    ],
  },
] satisfies Scenario[];
