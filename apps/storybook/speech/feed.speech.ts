import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Reading articles, and trying a failed load again',
    story: 'feed--failure',
    steps: [
      // The load fails as the page starts, which Orca may or may not be in time to hear.
      { press: 'Tab', says: ['Release 40'], echoes: ['Loading failed.'] },
      { press: 'Tab', says: ['Release 39'] },
      { press: 'Tab', says: ['Retry', 'button'] },
      { press: 'Enter', says: ['No more articles'] },
    ],
  },
] satisfies Scenario[];
