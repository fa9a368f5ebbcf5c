import { ContextMenuConfiguration, MenubarConfiguration, MenuConfiguration } from '@aurelia-a11y/menu';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders its names, roles and states', async () => {
  const { host } = await renderOnServer(
    `<a11y-menu>
      <button au-slot="trigger" id="actions">Actions</button>
      <a11y-menu-group label="View"><a11y-menu-item type="checkbox" checked>Wrap</a11y-menu-item></a11y-menu-group>
      <a11y-menu label="Share"><a11y-menu-item disabled>Mail</a11y-menu-item></a11y-menu>
    </a11y-menu>
    <a11y-menubar label="Editor">
      <a11y-menu><button au-slot="trigger">File</button><a11y-menu-item>New</a11y-menu-item></a11y-menu>
      <a11y-menu label="Edit"><a11y-menu-item>Undo</a11y-menu-item></a11y-menu>
    </a11y-menubar>
    <a11y-context-menu label="Row" for="#rows"><a11y-menu-item>Copy</a11y-menu-item></a11y-context-menu>`,
    [MenuConfiguration, MenubarConfiguration, ContextMenuConfiguration],
  );
  const textOf = (selector: string) => host.querySelector(selector)?.textContent;
  expect(textOf('button[aria-haspopup=menu][aria-expanded=false]')).toBe('Actions');
  expect(textOf('[role=menu][aria-labelledby=actions] [role=menuitemcheckbox][aria-checked=true]')).toBe('Wrap');
  expect(textOf('[role=menuitem][aria-haspopup=menu]')).toBe('Share');
  expect(textOf('[role=menu][aria-label=Share] [role=menuitem][aria-disabled=true]')).toBe('Mail');
  expect(textOf('[role=menubar][aria-label=Editor] [role=menuitem][tabindex="0"]')).toBe('File');
  expect(textOf('[role=menubar] [role=menuitem][aria-haspopup=menu][tabindex="-1"]')).toBe('Edit');
  expect(textOf('[role=menu][aria-label=Row] [role=menuitem]')).toBe('Copy');
});
