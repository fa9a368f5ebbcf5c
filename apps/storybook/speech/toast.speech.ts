import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'A toast with an action, reached by F6',
    story: 'toast--undo',
    steps: [
      { press: 'Tab', says: ['Archive', 'button'] },
      { press: 'Enter', says: ['Conversation archived', 'Press F6 for Undo'] },
      { press: 'F6', says: ['Conversation archived', 'Undo', 'button'] },
      { press: 'Enter', says: ['Archive', 'button'] },
    ],
  },
  {
    name: 'A toast over a dialog, which it outlives',
    story: 'toast--over-a-dialog',
    steps: [
      { press: 'Tab', says: ['Share', 'button'] },
      { press: 'Enter', says: ['Sharing options', 'dialog', 'Invite Sam'] },
      { press: 'Enter', says: ['Invitation sent', 'Press F6 for Undo'] },
      { press: 'Escape', says: ['Share', 'button'], never: ['Invitation sent'] },
      { press: 'F6', says: ['Invitation sent', 'Undo', 'button'] },
    ],
  },
] satisfies Scenario[];
