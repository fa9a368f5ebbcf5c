import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Opening and closing items',
    story: 'accordion--basic',
    steps: [
      { press: 'h', action: 'H, for the next heading', says: ['Shipping', 'collapsed', 'button', 'heading level 3'] },
      { press: 'Tab', says: ['Returns', 'collapsed', 'button'] },
      { press: 'Enter', says: ['expanded'] },
      { press: 'Enter', says: ['collapsed'] },
      { press: 'Tab', says: ['Warranty', 'collapsed', 'button', 'heading level 3'], never: ['Send anything'] },
    ],
  },
] satisfies Scenario[];
