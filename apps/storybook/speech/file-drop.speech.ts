import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Removing files',
    story: 'file-drop--limits',
    steps: [
      { press: 'Tab', says: ['Receipts'] },
      { press: 'Tab', says: ['Remove hotel.pdf'] },
      { press: 'Enter', says: ['Remove taxi.pdf', 'hotel.pdf removed'] },
      { press: 'Enter', says: ['Receipts', 'taxi.pdf removed'] },
    ],
  },
] satisfies Scenario[];
