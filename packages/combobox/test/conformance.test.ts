import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { conformance, controlConformance } from '@tools/conformance';
import { press } from '@tools/test-kit';
import { expect } from 'vitest';

conformance('combobox', {
  register: [ComboboxConfiguration],
  template: `<a11y-combobox aria-label="Topic" placeholder.bind="placeholder" options.bind="options" value.bind="value" select-only.bind="selectOnly"
    text-of.bind="textOf" name="topic"></a11y-combobox>`,
  state: text => ({
    placeholder: text,
    options: [text, 'Returns'],
    value: 'Returns',
    selectOnly: false,
    textOf: 'label',
  }),
  async open({ app, text }) {
    await press('Tab', 'ArrowDown', 'ArrowDown');
    const option = app.getByRole('option', { name: text, exact: true });
    await expect.element(option).toBeVisible();
    await expect
      .element(app.getByRole('combobox', { name: 'Topic' }))
      .toHaveAttribute('aria-activedescendant', option.element().id);
  },
  async close({ app }) {
    await press('ArrowDown', 'Enter');
    await expect.element(app.getByRole('combobox', { expanded: false })).toHaveValue('Returns');
  },
  wrong: { placeholder: {}, options: 42, selectOnly: 'perhaps', textOf: 7 },
});

for (const kind of ['', 'select-only']) {
  controlConformance(`combobox ${kind}`, {
    register: [ComboboxConfiguration],
    element: 'a11y-combobox',
    attributes: `options.bind="['Apple', 'Pear']" ${kind}`,
    part: '[role=combobox]',
    first: { value: 'Apple', entries: ['Apple'] },
    second: { value: 'Pear', entries: ['Pear'] },
    empty: { value: null, entries: [''] },
    change: () => press('ArrowDown', 'ArrowDown', 'Tab'),
    shown: part => (kind ? part.textContent : (part as HTMLInputElement).value),
  });
}

controlConformance('combobox multiple', {
  register: [ComboboxConfiguration],
  element: 'a11y-combobox',
  attributes: `options.bind="['Apple', 'Pear']" multiple`,
  part: '[role=combobox]',
  first: { value: ['Apple'], entries: ['Apple'] },
  second: { value: ['Apple', 'Pear'], entries: ['Apple', 'Pear'] },
  empty: { value: [], entries: [] },
  change: () => press('ArrowDown', 'ArrowDown', 'Enter', 'Escape'),
  shown: part => part.parentElement!.textContent,
});
