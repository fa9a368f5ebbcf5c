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
  {
    name: 'Choosing a day',
    story: 'date--calendar',
    steps: [
      { press: 'Tab', says: ['Delivery day', 'Previous month'] },
      { press: 'Tab', says: ['March'] },
      { press: 'Tab', says: ['2025'] },
      { press: 'Tab', says: ['Next month'] },
      { press: 'Tab', says: ['March 11, 2025'] },
      { press: 'ArrowLeft', says: ['March 10, 2025'] },
      { press: 'Enter', says: ['March 10, 2025 selected'] },
    ],
  },
] satisfies Scenario[];
