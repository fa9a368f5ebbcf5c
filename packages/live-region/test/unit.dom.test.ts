import { LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a changed message is written to the polite region', async () => {
  const template = '<a11y-live-region message.bind="message"></a11y-live-region>';
  const { state } = await renderInTestDom(template, [LiveRegionConfiguration], { message: '' });
  state.message = 'Saved';
  await expect.poll(() => document.querySelector('[aria-live=polite]')?.textContent, { timeout: 5000 }).toBe('Saved');
});
