import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Moving through a grid, selecting and sorting',
    story: 'table--virtual-grid',
    steps: [
      { press: 'Tab', says: ['Select 1001'] },
      { press: 'Space', says: ['2 rows selected'] },
      { press: 'ArrowRight', says: ['1001', 'row header'] },
      { press: 'ArrowRight', says: ['Customer', 'Mei Tanaka'], never: ['Resize'] },
      { press: 'ArrowDown', says: ['Amara Okafor', 'row 3'] },
      { press: 'ArrowUp', says: ['Mei Tanaka', 'row 2'] },
      { press: 'ArrowUp', says: ['Customer'] },
      { press: 'Enter', says: ['Sorted by Customer, ascending'] },
    ],
  },
  {
    name: 'Orca’s table navigation names the headers',
    story: 'table--basic',
    steps: [
      { press: 'x', says: ['Select all rows'] },
      { press: 'x', says: ['Select Mei Tanaka'] },
      { press: 'Shift+Alt+ArrowRight', says: ['Mei Tanaka'] },
      // With Chromium, Orca leaves out this sortable column's header.
      { press: 'Shift+Alt+ArrowRight', says: { chromium: ['Osaka'], firefox: ['City', 'Osaka'] } },
      { press: 'Shift+Alt+ArrowDown', says: ['Amara Okafor', 'Lagos'] },
    ],
  },
] satisfies Scenario[];
