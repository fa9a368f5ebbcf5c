import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'A described button and an icon button',
    story: 'tooltip--basic',
    steps: [
      { press: 'Tab', says: ['Snooze', 'button', 'Hides the ticket until tomorrow'] },
      { press: 'Escape', says: [] },
      { press: 'Tab', says: ['Print', 'button'] },
    ],
  },
] satisfies Scenario[];
