import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'A refused date, and the calendar',
    story: 'date--basic',
    steps: [
      { press: 'Tab', says: ['Delivery date', 'MM/DD/YYYY'] },
      { type: '2/31/2025', says: [] },
      { press: 'Enter', says: ['That month has no such day'] },
      { press: 'Tab', says: ['Choose date'] },
      { press: 'Enter', says: ['Choose date'] },
      { press: 'Escape', says: ['Choose date'] },
    ],
  },
] satisfies Scenario[];
