import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';
import { smallApp } from './hosts.ts';

test('a server renders the page and marks its link', async () => {
  const { host } = await renderOnServer(...smallApp('http://localhost'));
  expect(host.querySelector('h1')?.textContent).toBe('home');
  expect([...host.querySelectorAll('a')].map(link => link.getAttribute('aria-current'))).toEqual(['page', null]);
});
