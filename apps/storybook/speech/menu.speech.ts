import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'A menu and its submenu',
    story: 'menu--basic',
    steps: [
      { press: 'Tab', says: ['Actions', 'button', 'opens menu'] },
      { press: 'Enter', says: { chromium: ['Actions menu', 'Reply'], firefox: ['menu', 'Reply', 'expanded'] } },
      { press: 'ArrowDown', says: ['Merge', 'grayed'] },
      { press: 'ArrowDown', says: ['Move to'] },
      { press: 'ArrowRight', says: ['Billing'] },
      { press: 'ArrowLeft', says: ['Move to'] },
      {
        press: 'Tab',
        says: { chromium: ['Close ticket', 'button'], firefox: ['Close ticket', 'button', 'collapsed'] },
      },
    ],
  },
  {
    name: 'Checkbox and radio items',
    story: 'menu--options',
    steps: [
      { press: 'Tab', says: ['View', 'button', 'opens menu'] },
      {
        press: 'Enter',
        says: { chromium: ['Closed tickets', 'checked'], firefox: ['Closed tickets', 'checked', 'expanded'] },
      },
      { press: 'Space', says: ['not checked'] },
      { press: 'n', says: ['Sort by', 'Newest'] },
      { press: 'Enter', says: ['View', 'button'] },
    ],
  },
] satisfies Scenario[];
