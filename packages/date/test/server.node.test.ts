import { DateConfiguration } from '@aurelia-a11y/date';
import { renderOnServer } from '@tools/hosts';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllEnvs());

test('a server west of Greenwich renders names, texts and values', async () => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  const { host } = await renderOnServer(
    `<div lang="en-GB">
      <a11y-date-field label="Due" name="due" value="2018-08-28"></a11y-date-field>
      <a11y-date-range label="Stay" name="stay" start="2025-03-01" end="2025-03-31"></a11y-date-range>
      <a11y-time-field label="Start" name="start" value="00:30"></a11y-time-field>
    </div>`,
    [DateConfiguration],
  );
  const values = (selector: string) => [...host.querySelectorAll(selector)].map(input => input.getAttribute('value'));
  expect(new Date('2025-01-01').getTimezoneOffset()).not.toBe(0);
  expect(values('[type=text]')).toEqual(['28/08/2018', '01/03/2025', '31/03/2025', '00:30']);
  expect(values('[type=hidden]')).toEqual(['2018-08-28', '2025-03-01', '2025-03-31', '00:30']);
  expect(host.querySelector('label')!.htmlFor).toBe(host.querySelector('input')!.id);
  expect(host.querySelector('button')!.getAttribute('aria-label')).toBe('Choose date');
  expect(host.querySelector('button')!.getAttribute('aria-expanded')).toBe('false');
});
