import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Several options, in groups',
    story: 'listbox--multiple-in-groups',
    steps: [
      { press: 'Tab', says: ['Watchers', 'Mei Tanaka'] },
      { press: 'ArrowDown', says: ['Björn Lindqvist'] },
      { press: 'End', says: ['Diego Álvarez'] },
      { press: 'Control+a', says: ['4 selected'] },
    ],
  },
] satisfies Scenario[];
