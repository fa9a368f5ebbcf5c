import { LoadingConfiguration } from '@aurelia-a11y/loading';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the busy, pending and progress states', async () => {
  const { host } = await renderOnServer(
    `
    <section a11y-busy.bind="work"><button a11y-pending.bind="work">Save</button></section>
    <a11y-progress label="Uploading" value="40"></a11y-progress>`,
    [LoadingConfiguration],
    { work: new Promise(() => {}) },
  );
  const bar = host.querySelector('progress')!;
  expect(host.querySelector('section')!.getAttribute('aria-busy')).toBe('true');
  expect(host.querySelector('button')!.getAttribute('aria-disabled')).toBe('true');
  expect(bar.getAttribute('value')).toBe('40');
  expect(host.ownerDocument.getElementById(bar.getAttribute('aria-labelledby')!)!.textContent).toBe('Uploading');
});
