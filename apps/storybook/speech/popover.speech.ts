import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Opening and closing a popover',
    story: 'popover--basic',
    steps: [
      { press: 'Tab', says: ['Filters', 'button', 'Focus mode'] },
      { press: 'Enter', says: { chromium: ['Filter tickets dialog', 'Customer entry'], firefox: ['Filter tickets dialog', 'Customer entry', 'expanded'] } },
      { press: 'Escape', says: { chromium: ['Filters collapsed', 'opens dialog'], firefox: ['Filters collapsed', 'Focus mode'] } },
    ],
  },
] satisfies Scenario[];
