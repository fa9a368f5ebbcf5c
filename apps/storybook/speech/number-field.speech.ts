import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Stepping, and text that is no number',
    story: 'number-field--basic',
    steps: [
      { press: 'Tab', says: ['Seats', '4'] },
      // Orca speaks the new text, and the new value.
      { press: 'ArrowUp', says: ['5'], repeats: true },
      { type: 'x', says: [], echoes: ['x5', '5x'] },
      // In Chromium it speaks the message as it appears, and as the input's new description.
      { press: 'Enter', says: ['Enter a number such as 40'], repeats: true },
    ],
  },
] satisfies Scenario[];
