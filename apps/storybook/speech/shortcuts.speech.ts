import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Remapping a shortcut in the help dialog',
    story: 'shortcuts--basic',
    steps: [
      { press: 'Tab', says: ['Compose', 'button'] },
      { press: 'Control+/', says: ['Keyboard shortcuts', 'dialog', 'Use single-key shortcuts', 'check box'] },
      { press: 'Tab', says: ['Compose', 'check box'] },
      { press: 'Tab', says: ['Change Compose', 'button'] },
      { press: 'Enter', says: ['Press the new keys', 'entry'] },
      { press: '/', says: ['already used', 'Search'] },
    ],
  },
] satisfies Scenario[];
