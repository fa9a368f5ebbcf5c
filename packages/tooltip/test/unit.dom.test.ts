import { TooltipConfiguration } from '@aurelia-a11y/tooltip';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('it shows and hides in a test DOM with no set-up', async () => {
  const { host } = await renderInTestDom('<button a11y-tooltip="Until tomorrow">Snooze</button>', [
    TooltipConfiguration.customize({ delay: 0 }),
  ]);
  const button = host.querySelector('button')!;
  button.dispatchEvent(new MouseEvent('pointermove'));
  await expect.poll(() => host.querySelector('[role=tooltip]')?.textContent).toBe('Until tomorrow');
  button.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
  expect(host.querySelector('[role=tooltip]')).toBeNull();
});
