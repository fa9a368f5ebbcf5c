import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Typing and choosing',
    story: 'combobox--basic',
    steps: [
      { press: 'Tab', says: ['Office', 'combo box'] },
      { type: 'm', says: ['2 results available'] },
      { press: 'ArrowDown', says: ['Málaga'], never: ['not selected'] },
      { press: 'ArrowDown', says: ['Montréal'], never: ['not selected'] },
      { press: 'Enter', says: ['Montréal'] },
      { type: 'x', says: ['No results'] },
    ],
  },
  {
    name: 'Escape from the list',
    story: 'combobox--basic',
    steps: [
      { press: 'Tab', says: ['Office', 'combo box'] },
      { type: 'm', says: ['2 results available'] },
      { press: 'ArrowDown', says: ['Málaga'] },
      { press: 'Escape', says: ['Office', 'combo box'], never: ['Málaga'] },
    ],
  },
  {
    name: 'Select-only, in a field',
    story: 'combobox--select-only',
    steps: [
      { press: 'Tab', says: ['Priority', 'combo box', 'Normal'] },
      { press: 'Enter', says: ['Normal'] },
      { press: 'ArrowDown', says: ['High'] },
      { press: 'Enter', says: ['High'] },
    ],
  },
  {
    name: 'Chips',
    story: 'combobox--multiple',
    steps: [
      { press: 'Tab', says: ['Watchers', 'Mei Tanaka'] },
      // The list opens and narrows within a few frames, of which Orca reports more or fewer.
      {
        type: 'di',
        says: ['Diego Álvarez', '1 result available'],
        echoes: [
          'Watchers editable combo box expanded',
          'expanded',
          'multi-select list box',
          'panel.',
          'Delivery panel.',
          'Björn Lindqvist.',
          'leaving panel.',
          'Watchers editable combo box.',
          'di.',
          'Amara Okafor, Mei Tanaka, selected.',
        ],
      },
    ],
  },
] satisfies Scenario[];
