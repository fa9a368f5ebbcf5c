import { ContextMenuConfiguration, MenubarConfiguration, MenuConfiguration } from '@aurelia-a11y/menu';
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

test.for([
  [
    'menubar',
    MenubarConfiguration,
    '<a11y-menubar label="Editor"><a11y-menu label="View">$</a11y-menu></a11y-menubar>',
    'click',
  ],
  [
    'context menu',
    ContextMenuConfiguration,
    '<p tabindex="0">Text</p><a11y-context-menu label="View" for="p">$</a11y-context-menu>',
    'contextmenu',
  ],
] as const)('a %s works in a test DOM with no set-up', async ([, registry, markup, eventType]) => {
  const item = '<a11y-menu-item type="checkbox" checked.bind="wraps">Wrap</a11y-menu-item>';
  const { host, state } = await renderInTestDom(markup.replace('$', item), [registry], { wraps: false });
  const opener = host.querySelector('[tabindex="0"]')!;
  opener.dispatchEvent(new MouseEvent(eventType, { bubbles: true, cancelable: true }));
  await expect.poll(() => document.activeElement?.textContent).toBe('Wrap');
  (document.activeElement as HTMLElement).click();
  expect([state.wraps, document.activeElement]).toEqual([true, opener]);
});
