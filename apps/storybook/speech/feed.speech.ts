import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Reading articles, and trying a failed load again',
    story: 'feed--failure',
    steps: [
      { press: 'Tab', says: ['Release 40'] },
      { press: 'Tab', says: ['Release 39'] },
      { press: 'Tab', says: ['Retry', 'button'] },
      { press: 'Enter', says: ['No more articles'] },
    ],
  },
] satisfies Scenario[];
