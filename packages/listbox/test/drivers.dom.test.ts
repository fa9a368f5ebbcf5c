import '@aurelia-a11y/testing/setup';
import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { findCombobox, findListbox } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('the drivers work a listbox and chips that share a value', async () => {
  await renderInTestDom(
    `<a11y-listbox label="All" multiple options.bind="options" value.bind="value"></a11y-listbox>
    <a11y-combobox label="Chosen" multiple options.bind="options" value.bind="value"></a11y-combobox>`,
    [ListboxConfiguration, ComboboxConfiguration],
    { options: ['Apple', 'Pear'], value: ['Apple'] },
  );
  const list = await findListbox('All');
  const combobox = await findCombobox('Chosen');
  await list.choose('Pear');
  expect([list.active, combobox.chips]).toEqual(['Pear', ['Apple', 'Pear']]);
  await combobox.remove('Apple');
  expect(list.selected).toEqual(['Pear']);
});
