import { NumberFieldConfiguration } from '@aurelia-a11y/number-field';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the name, the text, the states and the form value', async () => {
  const { host } = await renderOnServer(
    '<a11y-number-field label="Price" name="price" locale="de" value="1234.5" min="0"></a11y-number-field>',
    [NumberFieldConfiguration],
  );
  const input = host.querySelector('[role=spinbutton]')!;
  expect(host.querySelector('label')!.htmlFor).toBe(input.id);
  const attributes = ['value', 'aria-valuenow', 'aria-valuemin'].map(name => input.getAttribute(name));
  expect(attributes).toEqual(['1.234,5', '1234.5', '0']);
  expect(host.querySelector('[name=price]')!.getAttribute('value')).toBe('1234.5');
});
