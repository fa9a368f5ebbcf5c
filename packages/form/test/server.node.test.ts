import { FormConfiguration } from '@aurelia-a11y/form';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders names, descriptions and states, and leaves validation to the browser', async () => {
  const { host } = await renderOnServer(
    `
    <form a11y-form>
      <a11y-error-summary></a11y-error-summary>
      <a11y-field label="Email" hint="For receipts" error="Taken" required><input></a11y-field>
      <a11y-field label="Note"><div contenteditable></div></a11y-field>
      <a11y-fieldset legend="Plan" required><label><input type="radio"> Free</label></a11y-fieldset>
    </form>`,
    [FormConfiguration],
  );
  const referred = (element: Element, name: string) =>
    element
      .getAttribute(name)!
      .split(' ')
      .map(id => host.ownerDocument.getElementById(id)!.textContent);
  const input = host.querySelector('input')!;

  expect(input.labels![0]!.textContent).toBe('Email');
  expect(referred(input, 'aria-describedby')).toEqual(['For receipts', 'Taken']);
  expect([input.getAttribute('aria-invalid'), input.getAttribute('aria-required')]).toEqual(['true', 'true']);
  expect(referred(host.querySelector('[role=textbox]')!, 'aria-labelledby')).toEqual(['Note']);
  expect(referred(host.querySelector('fieldset')!, 'aria-describedby')).toEqual(['Required']);
  expect(host.querySelector('a11y-error-summary')!.hasAttribute('hidden')).toBe(true);
  expect(host.querySelector('form')!.noValidate).toBe(false);
});
