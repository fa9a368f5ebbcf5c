import { MenuConfiguration } from '@aurelia-a11y/menu';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders its names, roles and states', async () => {
  const { host } = await renderOnServer(
    `<a11y-menu>
      <button au-slot="trigger" id="actions">Actions</button>
      <a11y-menu-group label="View"><a11y-menu-item type="checkbox" checked>Wrap</a11y-menu-item></a11y-menu-group>
      <a11y-menu label="Share"><a11y-menu-item disabled>Mail</a11y-menu-item></a11y-menu>
    </a11y-menu>`,
    [MenuConfiguration],
  );
  const textOf = (selector: string) => host.querySelector(selector)?.textContent;
  expect(textOf('button[aria-haspopup=menu][aria-expanded=false]')).toBe('Actions');
  expect(textOf('[role=menu][aria-labelledby=actions] [role=menuitemcheckbox][aria-checked=true]')).toBe('Wrap');
  expect(textOf('[role=menuitem][aria-haspopup=menu]')).toBe('Share');
  expect(textOf('[role=menu][aria-label=Share] [role=menuitem][aria-disabled=true]')).toBe('Mail');
});
