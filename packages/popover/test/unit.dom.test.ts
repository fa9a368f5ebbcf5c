import { PopoverConfiguration } from '@aurelia-a11y/popover';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('it opens and closes in a test DOM with no set-up', async () => {
  const { host, state } = await renderInTestDom(
    '<a11y-popover open.bind="open"><button au-slot="trigger">Filter</button><input aria-label="Name"></a11y-popover>',
    [PopoverConfiguration],
    { open: false },
  );
  const trigger = host.querySelector('button')!;
  trigger.click();
  await expect.poll(() => trigger.getAttribute('aria-expanded')).toBe('true');
  expect(document.activeElement).toBe(host.querySelector('input'));
  trigger.click();
  expect([state.open, trigger.getAttribute('aria-expanded')]).toEqual([false, 'false']);
});

test('a listener around a button inside it hears one click', async () => {
  const { host, state } = await renderInTestDom(
    `<a11y-popover open>
      <button au-slot="trigger">Filter</button><p click.trigger="clicks = clicks + 1"><button>Apply</button></p>
    </a11y-popover>`,
    [PopoverConfiguration],
    { clicks: 0 },
  );
  const button = host.querySelector<HTMLElement>('p button')!;
  await expect.poll(() => document.activeElement).toBe(button);
  button.click();
  expect(state.clicks).toBe(1);
});
