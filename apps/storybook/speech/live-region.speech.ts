import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'The first message, a repeat, and two at once',
    story: 'live-region--basic',
    steps: [
      { press: 'Tab', says: ['Save draft', 'button'] },
      { press: 'Enter', says: ['Draft saved'] },
      { press: 'Enter', says: ['Draft saved'] },
      { press: 'Tab', says: ['Send', 'button'] },
      { press: 'Enter', says: ['Message sent', 'Inbox is empty'] },
    ],
  },
  {
    name: 'In a modal dialog, and just after it closes',
    story: 'live-region--inside-a-dialog',
    steps: [
      { press: 'Tab', says: ['Share', 'button'] },
      { press: 'Enter', says: ['Sharing options', 'dialog', 'Invite the support team'] },
      { press: 'Enter', says: ['Invitation sent'] },
      { press: 'Escape', says: ['Share', 'button', 'Sharing settings saved'], never: ['Invitation sent'] },
      {
        press: 'Enter',
        says: ['Sharing options', 'dialog', 'Invite the support team'],
        never: ['Invitation sent', 'Sharing settings saved'],
      },
    ],
  },
  {
    name: 'Reading by line meets no spent message',
    story: 'live-region--basic',
    steps: [
      { press: 'Tab', says: ['Save draft', 'button'] },
      { press: 'Enter', says: ['Draft saved'], quiet: 2500 },
      { press: 'ArrowDown', says: [], never: ['Draft saved'] },
      { press: 'ArrowDown', says: [], never: ['Draft saved'] },
    ],
  },
] satisfies Scenario[];
