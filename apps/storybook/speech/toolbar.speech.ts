import type { Scenario } from '@tools/speech';

export default [
  {
    name: 'Moving along a toolbar',
    story: 'toolbar--basic',
    steps: [
      { press: 'Tab', says: ['Zoom out', 'button'] },
      { press: 'ArrowRight', says: ['Zoom in', 'button'] },
      { press: 'End', says: ['Reset', 'button'] },
    ],
  },
] satisfies Scenario[];
