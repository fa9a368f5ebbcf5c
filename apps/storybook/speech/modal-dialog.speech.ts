import type { Scenario } from '@tools/speech';

const page = ['Close ticket', 'Overview', 'VPN'];

export default [
  {
    name: 'Opening a dialog twice',
    story: 'modal-dialog--basic',
    steps: [
      { press: 'Tab', says: ['Edit address', 'button'] },
      {
        press: 'Enter',
        says: ['Delivery address', 'dialog', 'We send your orders here', 'Street', 'entry'],
        echoes: ['12 Harbour Road'],
      },
      { press: 'Escape', says: ['Edit address', 'button'] },
      { press: 'Enter', says: ['Delivery address', 'dialog', 'Street', 'entry'], echoes: ['12 Harbour Road'] },
    ],
  },
  {
    name: 'Closing a dialog after typing in it',
    story: 'modal-dialog--basic',
    steps: [
      { press: 'Tab', says: ['Edit address', 'button'] },
      { press: 'Enter', says: ['Delivery address', 'dialog', 'Street', 'entry'], echoes: ['12 Harbour Road'] },
      { type: 'z', says: [] },
      { press: 'Escape', says: ['Edit address', 'button'], never: ['Street'], quiet: 1000 },
    ],
  },
  {
    name: 'An alert',
    story: 'modal-dialog--alert',
    steps: [
      { press: 'Tab', says: ['Delete project', 'button'] },
      { press: 'Enter', says: ['Delete this project', 'dialog', 'This cannot be undone', 'Keep it', 'button'] },
      { press: 'Enter', says: ['Delete project', 'button'] },
    ],
  },
  {
    name: 'Nested dialogs',
    story: 'modal-dialog--nested',
    steps: [
      { press: 'Tab', says: ['Share report', 'button'] },
      { press: 'Enter', says: ['Who can read it', 'dialog', 'Add a team', 'button'] },
      { press: 'Enter', says: ['New team', 'dialog', 'Team name', 'entry'] },
      { press: 'Escape', says: ['Add a team', 'button'] },
      { press: 'Escape', says: ['Share report', 'button'] },
    ],
  },
  {
    name: 'A dialog of the service, whose guard asks before it closes',
    story: 'modal-dialog--service',
    steps: [
      { press: 'Tab', says: ['Edit board', 'button'] },
      { press: 'Enter', says: ['Board settings', 'dialog', 'Name', 'entry'], echoes: ['Spring launch'] },
      { press: 'Tab', says: ['Archive', 'check box'] },
      { press: 'Space', says: ['checked'] },
      { press: 'Escape', says: ['Discard your changes', 'dialog', 'The board stays', 'Cancel', 'button'] },
      { press: 'Enter', says: ['Archive', 'check box'] },
      { press: 'Tab', says: ['Save', 'button'] },
      { press: 'Enter', says: ['Edit board', 'button'] },
    ],
  },
  {
    name: 'Reading by line stays inside, and closing beside tabs says only the opener',
    story: 'modal-dialog--beside-tabs',
    steps: [
      { press: 'Tab', says: ['Close ticket', 'button'] },
      { press: 'Enter', says: ['Is it solved', 'dialog', 'Solved', 'button'], quiet: 600 },
      { press: 'ArrowUp', says: ['The customer gets an email'], never: page },
      { press: 'ArrowUp', says: ['Is it solved', 'heading'], never: page },
      { press: 'ArrowUp', says: [], never: page },
      { press: 'Escape', says: ['Close ticket', 'button'], never: ['Overview', 'page tab'], quiet: 1000 },
    ],
  },
] satisfies Scenario[];
