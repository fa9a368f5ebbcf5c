import { FormConfiguration } from '@aurelia-a11y/form';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, a form fails, leads to its field, and submits once that is repaired', async () => {
  const { host, state } = await renderInTestDom(
    `
    <form a11y-form a11y-submit.trigger="saved = name">
      <a11y-error-summary></a11y-error-summary>
      <a11y-field label="Name" required><input value.bind="name"></a11y-field>
      <button>Save</button>
    </form>`,
    [FormConfiguration],
    { name: '', saved: '' },
  );
  const input = host.querySelector('input')!;
  host.querySelector('button')!.click();
  await expect.poll(() => host.querySelector('a')?.textContent).toBe('Name: Fill in this field.');
  expect(input.getAttribute('aria-invalid')).toBe('true');

  host.querySelector('a')!.click();
  await expect.poll(() => document.activeElement).toBe(input);
  input.value = 'Ada';
  input.dispatchEvent(new Event('input', { bubbles: true }));
  await expect.poll(() => input.getAttribute('aria-invalid')).toBeNull();
  host.querySelector('button')!.click();
  await expect.poll(() => state.saved).toBe('Ada');
});
