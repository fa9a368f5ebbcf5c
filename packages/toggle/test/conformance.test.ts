import { ToggleConfiguration } from '@aurelia-a11y/toggle';
import { conformance, controlConformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

const register = [ToggleConfiguration];

conformance('toggles', {
  register,
  template: `
    <label><input type="checkbox" a11y-check-all.bind="list"> All</label>
    <label ref="list"><input type="checkbox" a11y-switch checked.bind="isOn"> Alerts</label>
    <a11y-toggle-group label="Topic" value.bind="value" multiple.bind="multiple" orientation.bind="orientation">
      <button a11y-toggle="a">Returns</button>
      <button a11y-toggle="b">\${text}</button>
    </a11y-toggle-group>`,
  state: text => ({ text, isOn: false, value: 'a', multiple: false, orientation: 'horizontal' }),
  async open({ app, text, forward }) {
    await press('Tab', 'Space', 'Tab', 'Tab', forward);
    await expect.element(app.getByRole('switch')).toBeChecked();
    await expect.element(app.getByRole('radio', { name: text, checked: true })).toHaveFocus();
  },
  async close({ app, backward }) {
    await press(backward, 'Shift+Tab', 'Space');
    await expect.element(app.getByRole('radio', { name: 'Returns' })).toBeChecked();
    await expect.element(app.getByRole('checkbox', { name: 'All' })).not.toBeChecked();
  },
  wrong: { value: {}, multiple: 'perhaps', orientation: 7 },
});

const control = {
  register,
  element: 'a11y-toggle-group',
  content: '<button a11y-toggle="a">A</button><button a11y-toggle="b">B</button>',
  part: '.a11y-toggle-list',
  shown: part => [...part.querySelectorAll('[aria-checked=true],[aria-pressed=true]')].map(one => one.textContent),
};

controlConformance('toggle group', {
  ...control,
  first: { value: 'a', entries: ['a'] },
  second: { value: 'b', entries: ['b'] },
  empty: { value: null, entries: [] },
  change: () => press('End'),
});

controlConformance('toggle group with multiple', {
  ...control,
  attributes: 'multiple',
  first: { value: ['a'], entries: ['a'] },
  second: { value: ['a', 'b'], entries: ['a', 'b'] },
  empty: { value: [], entries: [] },
  change: () => press('End', 'Space'),
});
