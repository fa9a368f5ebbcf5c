import { ListboxConfiguration } from '@aurelia-a11y/listbox';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the name, groups, states and form entries', async () => {
  const { host } = await renderOnServer(
    `<a11y-listbox label="Fruit" name="fruit" multiple options.bind="['Apple', 'Pear']" value.bind="['Pear']"
      group-of.bind="name => name[0]"></a11y-listbox>`,
    [ListboxConfiguration],
  );
  const attributes = (selector: string, name: string) =>
    [...host.querySelectorAll(selector)].map(element => element.getAttribute(name));
  expect(attributes('[role=listbox]', 'aria-labelledby')).toEqual(attributes('label', 'id'));
  expect(attributes('[role=listbox]', 'aria-multiselectable')).toEqual(['true']);
  expect(attributes('[role=group]', 'aria-label')).toEqual(['A', 'P']);
  expect(attributes('[role=option]', 'aria-selected')).toEqual(['false', 'true']);
  expect(attributes('[name=fruit]', 'value')).toEqual(['Pear']);
});
