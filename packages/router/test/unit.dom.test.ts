import { IRouter } from '@aurelia/router';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';
import { smallApp } from './hosts.ts';

test('in a test DOM, a navigation moves focus and marks its link', async () => {
  const { host, container } = await renderInTestDom(...smallApp(location.origin));
  host.querySelectorAll('a')[1]!.click();
  await expect.poll(() => document.activeElement?.textContent).toBe('about');
  expect(host.querySelector('[aria-current=page]')?.textContent).toBe('About');
  await container.get(IRouter).load('home#end');
  await expect.poll(() => document.activeElement?.id).toBe('end');
});
