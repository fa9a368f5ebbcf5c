import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Moving between tabs',
    story: 'tabs--basic',
    steps: [
      { press: 'Tab', says: ['Profile', 'page tab'] },
      { press: 'ArrowRight', says: ['Billing', 'page tab'] },
      { press: 'ArrowRight', says: ['Notifications', 'page tab'] },
      { press: 'ArrowLeft', says: ['Billing', 'page tab'] },
      { press: 'Tab', says: ['Team plan'] },
    ],
  },
  {
    name: 'Closing a tab',
    story: 'tabs--dynamic',
    steps: [
      { press: 'Tab', says: ['main.ts', 'page tab'], never: ['×'] },
      { press: 'Delete', says: ['app.css', 'page tab'] },
    ],
  },
] satisfies Scenario[];
