import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { conformance, controlConformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('listbox', {
  register: [ListboxConfiguration],
  template: `<a11y-listbox label="Topic" options.bind="options" value.bind="value" multiple.bind="multiple"
    value-of.bind="readValue" group-of.bind="groupOf" name="topic"></a11y-listbox>`,
  state: text => ({
    options: [
      { id: 1, label: 'Returns', kind: text },
      { id: 2, label: text, kind: 'Other' },
    ],
    value: [],
    multiple: true,
    readValue: 'id',
    groupOf: 'kind',
  }),
  async open({ app, text }) {
    await press('Tab', 'End', 'Space');
    const option = app.getByRole('option', { name: text, exact: true });
    await expect.element(option).toHaveAttribute('aria-selected', 'true');
    await expect.element(app.getByRole('listbox')).toHaveAttribute('aria-activedescendant', option.element().id);
  },
  async close({ state }) {
    await press('Space', 'Home');
    expect(state.value).toEqual([]);
  },
  wrong: { options: 42, multiple: 'perhaps', readValue: 7, groupOf: 7 },
});

const shared = {
  register: [ListboxConfiguration],
  element: 'a11y-listbox',
  part: '[role=listbox]',
  shown: (part: HTMLElement) => [...part.querySelectorAll('[aria-selected=true]')].map(option => option.textContent),
};

controlConformance('listbox', {
  ...shared,
  attributes: `options.bind="['Apple', 'Pear']"`,
  first: { value: 'Apple', entries: ['Apple'] },
  second: { value: 'Pear', entries: ['Pear'] },
  empty: { value: null, entries: [''] },
  change: () => press('ArrowDown'),
});

controlConformance('listbox multiple', {
  ...shared,
  attributes: `options.bind="['Apple', 'Pear']" multiple`,
  first: { value: ['Apple'], entries: ['Apple'] },
  second: { value: ['Apple', 'Pear'], entries: ['Apple', 'Pear'] },
  empty: { value: [], entries: [] },
  change: () => press('ArrowDown', 'Space'),
});
