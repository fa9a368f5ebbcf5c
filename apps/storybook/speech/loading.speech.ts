import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'A slow load and its result',
    story: 'loading--basic',
    steps: [
      { press: 'Tab', says: ['Show orders', 'button'] },
      { press: 'Enter', says: ['Loading orders', '3 orders loaded'] },
    ],
  },
  {
    name: 'A pending submit button',
    story: 'loading--pending-button',
    steps: [
      { press: 'Tab', says: ['Display name'] },
      { press: 'Tab', says: ['Save', 'button'] },
      { press: 'Enter', says: ['Saving', 'Saved'] },
    ],
  },
] satisfies Scenario[];
