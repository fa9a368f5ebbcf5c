import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Opening and closing a popover',
    story: 'popover--basic',
    steps: [
      { press: 'Tab', says: ['Filters', 'button', 'opens dialog'] },
      {
        press: 'Enter',
        says: {
          chromium: ['Filter tickets dialog', 'Customer entry'],
          firefox: ['Filter tickets dialog', 'Customer entry', 'expanded'],
        },
      },
      { press: 'Escape', says: ['Filters collapsed', 'opens dialog'] },
    ],
  },
] satisfies Scenario[];
