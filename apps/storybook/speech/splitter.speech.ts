import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Reaching the divider',
    story: 'splitter--basic',
    steps: [{ press: 'Tab', says: ['Folders'] }],
  },
] satisfies Scenario[];
