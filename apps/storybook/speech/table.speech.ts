import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Moving through a grid, selecting and sorting',
    story: 'table--virtual-grid',
    steps: [
      { press: 'Tab', says: ['Select 1001'] },
      { press: 'Space', says: ['2 rows selected'] },
      { press: 'ArrowRight', says: ['Order', '1001'] },
      { press: 'ArrowRight', says: ['Customer', 'Mei Tanaka'], never: ['Resize'] },
      { press: 'ArrowDown', says: ['1002', 'Amara Okafor'] },
      { press: 'ArrowUp', says: ['1001', 'Mei Tanaka'] },
      { press: 'ArrowUp', says: ['Customer'] },
      { press: 'Enter', says: ['Sorted by Customer, ascending'] },
    ],
  },
] satisfies Scenario[];
