import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'A refused date',
    story: 'date--basic',
    steps: [
      { press: 'Tab', says: ['Delivery date', 'MM/DD/YYYY'] },
      { type: '2/31/2025', says: [] },
      { press: 'Enter', says: ['That month has no such day'], varies: /(?<=12\/31\/)\d{4}/ },
      { press: 'Tab', says: ['Choose date'] },
    ],
  },
  {
    name: 'Choosing a day',
    story: 'date--calendar',
    steps: [
      { press: 'Tab', says: ['Delivery day', 'Previous month'] },
      { press: 'Tab', says: ['March'] },
      { press: 'Tab', says: ['2025'] },
      { press: 'Tab', says: ['Next month'] },
      // Orca reads a cell's text and not its label, so the full date is heard on choosing.
      { press: 'Tab', says: ['March 2025', '11'] },
      { press: 'Enter', says: ['March 11, 2025 selected'] },
    ],
  },
] satisfies Scenario[];
