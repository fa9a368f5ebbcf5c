import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Following a link',
    story: 'router--basic',
    steps: [
      { press: 'Tab', says: ['Home', 'link'] },
      { press: 'Tab', says: ['Tickets', 'link'] },
      { press: 'Enter', says: ['All tickets', 'heading level 1', 'Navigated to All tickets'] },
    ],
  },
  {
    name: 'A slow page',
    story: 'router--slow-and-failing',
    steps: [
      { press: 'Tab', says: ['Home', 'link'] },
      { press: 'Tab', says: ['Reports', 'link'] },
      { press: 'Enter', says: ['Loading page', 'Monthly reports', 'heading level 1', 'Navigated to Monthly reports'] },
    ],
  },
] satisfies Scenario[];
