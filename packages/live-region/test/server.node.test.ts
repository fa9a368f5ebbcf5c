import { IAnnouncer, LiveRegionConfiguration } from '@aurelia-a11y/live-region';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a visible message is rendered, and announcing does nothing', async () => {
  const template = '<a11y-live-region message="3 results" visible></a11y-live-region>';
  const { host, container } = await renderOnServer(template, [LiveRegionConfiguration]);
  container.get(IAnnouncer).announce('Saved');
  expect(host.ownerDocument.body.textContent).toBe('3 results');
});
