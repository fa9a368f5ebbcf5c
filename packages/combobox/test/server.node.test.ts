import { ComboboxConfiguration } from '@aurelia-a11y/combobox';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders names, roles, states and the form value', async () => {
  const { host } = await renderOnServer(
    `<a11y-combobox label="Fruit" name="fruit" options.bind="['Apple']" value="Apple"></a11y-combobox>
    <a11y-combobox aria-label="Size" select-only required options.bind="['Small']" value="Small"></a11y-combobox>`,
    [ComboboxConfiguration],
  );
  const [input, button] = host.querySelectorAll('[role=combobox]');
  expect(host.querySelector('label')!.htmlFor).toBe(input.id);
  expect(input.getAttribute('value')).toBe('Apple');
  expect(input.getAttribute('aria-expanded')).toBe('false');
  expect(host.querySelector('[name=fruit]')!.getAttribute('value')).toBe('Apple');
  expect(button.getAttribute('aria-label')).toBe('Size');
  expect(button.getAttribute('aria-required')).toBe('true');
  expect(button.textContent).toBe('Small');
});
