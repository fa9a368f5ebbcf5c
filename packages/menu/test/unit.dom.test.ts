import { MenuConfiguration } from '@aurelia-a11y/menu';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

test('an item can be chosen in a test DOM with no set-up', async () => {
  const { host, state } = await renderInTestDom(
    `<a11y-menu lazy>
      <button au-slot="trigger">Actions</button>
      <a11y-menu-item type="checkbox" checked.bind="wraps">Wrap</a11y-menu-item>
    </a11y-menu>`,
    [MenuConfiguration],
    { wraps: false },
  );
  const trigger = host.querySelector('button')!;
  trigger.click();
  await expect.poll(() => trigger.getAttribute('aria-expanded')).toBe('true');
  host.querySelector<HTMLElement>('[role=menuitemcheckbox]')!.click();
  expect([state.wraps, trigger.getAttribute('aria-expanded')]).toEqual([true, 'false']);
});
