import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Unfolding breadcrumbs',
    story: 'navigation--folded-breadcrumbs',
    steps: [
      { press: 'Tab', says: ['Drive', 'link'] },
      { press: 'Tab', says: ['Show more breadcrumbs', 'button'] },
      { press: 'Enter', says: ['Teams', 'link'] },
    ],
  },
  {
    name: 'Turning a page',
    story: 'navigation--pagination',
    steps: [
      { press: 'Tab', says: ['Previous page', 'button'] },
      { press: 'Enter', says: ['Page 5 of 12'] },
    ],
  },
  {
    name: 'Opening a panel of links',
    story: 'navigation--nav-menu',
    steps: [
      { press: 'Tab', says: ['Home', 'link'] },
      { press: 'Tab', says: ['Products', 'button'] },
      { press: 'Enter', says: ['expanded'] },
      { press: 'Tab', says: ['Help desk', 'link'] },
      { press: 'Escape', says: ['Products', 'button'] },
    ],
  },
] satisfies Scenario[];
