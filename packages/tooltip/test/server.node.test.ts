import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders the names and descriptions that it gives', async () => {
  const { host } = await renderOnServer(
    `<button a11y-tooltip="Until tomorrow">Snooze</button>
    <button a11y-tooltip="Print"></button>
    <input aria-label="Code" aria-describedby="hint" a11y-tooltip="On your card">`,
    [TooltipConfiguration],
  );
  const [snooze, print] = host.querySelectorAll('button');
  const tip = host.querySelector('[role=tooltip]')!;
  expect(snooze!.getAttribute('aria-description')).toBe('Until tomorrow');
  expect(print!.getAttribute('aria-label')).toBe('Print');
  expect(tip.textContent).toBe('On your card');
  expect(host.querySelector('input')!.getAttribute('aria-describedby')).toBe(`hint ${tip.id}`);
});
