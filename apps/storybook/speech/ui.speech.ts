import type { Scenario, Step } from '@tools/speech';

// Those who use a screen reader mostly read, with Orca's own keys: arrows by line, M to a landmark,
// H to a heading, B to a button, and Insert+Tab to a form field.
const hidden = ['Card', 'Refunds', '30 days', 'Start a return', 'Print', 'Archive', 'Bergen', 'Are you sure'];
const behind = ['Top of the page', 'Order 1042', 'Cancel order', 'Save', 'End of the order'];

const toSave: Step[] = [{ press: 'Shift+b', says: ['Save', 'button'] }];
const toCancel: Step[] = [...toSave, { press: 'Shift+Tab', says: ['Cancel order', 'button'] }];

export default [
  {
    name: 'Reading by line meets no hidden panel',
    story: 'ui--page',
    steps: [
      { press: 'ArrowDown', says: ['Order 1042', 'heading'] },
      { press: 'h', says: ['Returns', 'heading'], never: hidden },
      { press: 'ArrowUp', says: ['One desk lamp'], never: hidden },
      { press: 'ArrowDown', says: ['Returns'], never: hidden },
      { press: 'ArrowDown', says: ['Warranty'], never: hidden },
      { press: 'ArrowDown', says: ['Five years'], never: hidden },
    ],
  },
  {
    name: 'Jumping by landmark, heading and form field',
    story: 'ui--page',
    steps: [
      { press: 'm', says: ['Order 1042'] },
      { press: 'h', says: ['Returns', 'heading'], never: hidden },
      { press: 'h', says: ['Warranty', 'heading'], never: hidden },
      { press: 'm', says: ['Five years'], never: hidden },
      { press: 'm', says: ['Recipient'], never: hidden },
      { press: 'Control+Home', says: ['Top of the page'] },
      { press: 'h', says: ['Order 1042'] },
      { press: 'h', says: ['Returns'] },
      { press: 'Insert+Tab', says: ['Warranty', 'button'], never: hidden },
      { press: 'Insert+Tab', says: ['Recipient', 'entry'], never: hidden },
    ],
  },
  {
    name: 'Reading stays inside an open dialog',
    story: 'ui--page',
    steps: [
      ...toCancel,
      { press: 'Enter', says: ['Are you sure', 'dialog', 'Keep it', 'button'] },
      { press: 'ArrowUp', says: ['The lamp has been packed'] },
      { press: 'ArrowUp', says: ['Are you sure'], never: behind },
      { press: 'ArrowUp', says: [] },
      { press: 'ArrowDown', says: ['The lamp has been packed'] },
      { press: 'ArrowDown', says: ['Keep it'] },
      { press: 'ArrowDown', says: ['Close dialog'], never: behind },
      { press: 'ArrowDown', says: [] },
      { press: 'Escape', says: ['Cancel order', 'button'], never: ['page tab'] },
    ],
  },
  {
    name: 'Reading meets no spent announcement',
    story: 'ui--page',
    steps: [
      ...toSave,
      { press: 'Enter', says: ['Changes saved'], quiet: 2500 },
      { press: 'ArrowDown', says: ['End of the order'], never: ['Changes saved'] },
      { press: 'ArrowDown', says: [] },
    ],
  },
  {
    name: 'Shift+Tab, and Escape from a menu and a combobox',
    story: 'ui--page',
    steps: [
      ...toCancel,
      { press: 'Shift+Tab', says: ['More', 'button', 'opens menu'] },
      { press: 'Enter', says: ['Print'] },
      { press: 'Escape', says: ['More', 'button'], never: ['page tab'] },
      { press: 'Shift+Tab', says: ['City', 'combo box'] },
      { press: 'ArrowDown', says: ['Bergen'] },
      { press: 'Escape', says: ['City', 'combo box'] },
      { press: 'Shift+Tab', says: ['Recipient', 'entry', 'required', 'As on the door'] },
      { press: 'Shift+Tab', says: ['Warranty', 'button'], never: hidden },
    ],
  },
] satisfies Scenario[];
