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
  {
    name: 'Along a menubar, and from menu to menu',
    story: 'menu--menubar',
    steps: [
      { press: 'Tab', says: ['File'] },
      { press: 'ArrowRight', says: ['Edit'] },
      { press: 'ArrowDown', says: ['Undo'] },
      { press: 'ArrowRight', says: ['Wrap lines', 'checked'] },
      { press: 'Escape', says: ['View'] },
    ],
  },
  {
    name: 'Opening a context menu by keyboard, and going back',
    story: 'menu--context-menu',
    steps: [
      { press: 'Tab', says: ['Invoice', 'button'] },
      // In Chromium, Orca reads out a menu that opens in browse mode, and then the focused item.
      { press: 'Shift+F10', says: ['File menu', 'Download'], repeats: true },
      { press: 'ArrowDown', says: ['Share'] },
      { press: 'Escape', says: ['Invoice', 'button'] },
    ],
  },
] satisfies Scenario[];
