import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';
import { Count, Letters } from './samples.ts';

test('a server renders the text, the name and the entries', async () => {
  const { host } = await renderOnServer(
    `<test-count label="Count" value.bind="1234"></test-count>
    <test-letters label="Letters" name="letters" value.bind="['a', 'b']"></test-letters>`,
    [Count, Letters],
  );
  expect(host.querySelector('input')!.getAttribute('value')).toBe('1,234');
  expect(host.querySelector('[role=group]')!.getAttribute('aria-labelledby')).toBe(
    host.querySelectorAll('label')[1].id,
  );
  expect([...host.querySelectorAll('[name=letters]')].map(input => input.getAttribute('value'))).toEqual(['a', 'b']);
});
