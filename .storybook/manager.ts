import { createElement } from 'react';
import { addons, types } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming/emotion';
import { LogPanel } from './log/panel.ts';

const panel = 'aurelia-a11y/log/panel';

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'Aurelia A11y', brandUrl: './', brandTarget: '_self' }),
  selectedPanel: panel,
});

addons.register('aurelia-a11y/log', () => {
  addons.add(panel, {
    type: types.PANEL,
    title: 'Screen reader log',
    render: ({ active }) => createElement(LogPanel, { active: !!active }),
  });
});
