import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Loading a branch, and failing to',
    story: 'tree--lazy-children',
    steps: [
      { press: 'Tab', says: ['Files', 'Invoices'] },
      { press: 'ArrowRight', says: ['Invoices: 3 items'] },
      { press: 'ArrowRight', says: ['January'] },
      { press: 'End', says: ['Shared'] },
      { press: 'ArrowRight', says: ['Shared could not be loaded'] },
    ],
  },
] satisfies Scenario[];
