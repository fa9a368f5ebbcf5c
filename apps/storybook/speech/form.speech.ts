import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'A failed submit and its repair',
    story: 'form--basic',
    steps: [
      { press: 'Tab', says: ['Name', 'entry', 'required'] },
      { press: 'Enter', says: ['There are 4 problems'], echoes: ['Enter your name'] },
      { press: 'Tab', says: ['Enter your name', 'link'] },
      { press: 'Enter', says: ['Name', 'invalid entry', 'Enter your name'] },
      { type: 'Ada', says: [] },
      { press: 'Tab', says: ['Email', 'For receipts only', 'Enter your email'] },
      { press: 'Tab', says: ['Plan', 'Choose a plan'] },
    ],
  },
  {
    name: 'An error on leaving a field',
    story: 'form--basic',
    steps: [
      { press: 'Tab', says: ['Name', 'entry', 'required'] },
      { press: 'Tab', says: ['Email', 'For receipts only', 'Enter your name'] },
    ],
  },
] satisfies Scenario[];
