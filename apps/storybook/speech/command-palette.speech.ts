import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Moving among commands, and searching',
    story: 'command-palette--basic',
    steps: [
      { press: 'Tab', says: ['Find', 'button'] },
      { press: 'Control+k', says: ['Commands', 'New message'] },
      { press: 'ArrowDown', says: ['Archive'] },
      { type: 'z', says: ['No results'] },
      { press: 'Escape', says: ['Find', 'button'], never: ['Search commands'] },
    ],
  },
] satisfies Scenario[];
