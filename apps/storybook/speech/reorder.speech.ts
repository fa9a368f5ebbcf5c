import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Moving a row, and cancelling a move',
    story: 'reorder--basic',
    steps: [
      { press: 'Tab', says: ['Reorder Write the notes'] },
      { press: 'Space', says: ['Picked up Write the notes', 'position 1 of 4'] },
      { press: 'ArrowDown', says: ['Write the notes', 'position 2 of 4'] },
      { press: 'Space', says: ['Dropped Write the notes at position 2 of 4'] },
      { press: 'Enter', says: ['Picked up Write the notes'] },
      { press: 'ArrowDown', says: ['position 3 of 4'] },
      { press: 'Escape', says: ['Move cancelled', 'position 2 of 4'] },
    ],
  },
] satisfies Scenario[];
