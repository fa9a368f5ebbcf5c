import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Choosing in a toggle group',
    story: 'toggle--group',
    steps: [
      { press: 'Tab', says: ['Period', 'Week'] },
      { press: 'ArrowRight', says: ['Month'] },
      { press: 'ArrowRight', says: ['Day'], never: ['Year'] },
      { press: 'ArrowLeft', says: ['Month'] },
    ],
  },
] satisfies Scenario[];
