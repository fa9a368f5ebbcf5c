import { DateConfiguration } from '@aurelia-a11y/date';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('with no set-up, the calendar of a date field opens and takes a click', async () => {
  const { host, state } = await renderInTestDom(
    '<a11y-date-field label="Due" value.bind="value"></a11y-date-field>',
    [DateConfiguration],
    { value: '2025-03-12' },
  );
  host.querySelector('button')!.click();
  await expect.poll(() => host.querySelector('[data-date="2025-03-20"]')).not.toBeNull();
  host.querySelector<HTMLElement>('[data-date="2025-03-20"]')!.click();
  expect(state.value).toBe('2025-03-20');
  expect(host.querySelector('input')!.value).toBe('03/20/2025');
});
