import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Narrowing a range',
    story: 'slider--range',
    steps: [
      { press: 'Tab', says: ['Price', 'Minimum', '100'] },
      { press: 'ArrowRight', says: ['110'] },
      { press: 'Tab', says: ['Maximum', '350'] },
      { press: 'ArrowLeft', says: ['340'] },
    ],
  },
] satisfies Scenario[];
