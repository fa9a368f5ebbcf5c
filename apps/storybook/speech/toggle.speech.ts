import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Choosing in a toggle group',
    story: 'toggle--group',
    steps: [
      { press: 'Tab', says: ['Period', 'Week'] },
      { press: 'ArrowRight', says: ['Month'] },
      // On radio buttons Orca keeps the arrows for reading, and its user chooses with Space.
      { press: 'Space', says: ['selected'], never: ['not selected'] },
    ],
  },
] satisfies Scenario[];
