import { IShortcuts, ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders aria-keyshortcuts by the saved choices, and accepts registrations', async () => {
  const { host, container } = await renderOnServer(
    '<button a11y-shortcut="$mod+k">Compose</button><button a11y-shortcut="e">Edit</button>',
    [ShortcutsConfiguration.customize({ choices: { remapped: { e: 'Alt+e' } } })],
  );
  container.get(IShortcuts).register({ keys: 'g i', description: 'Inbox', run() {} });
  const keys = [...host.querySelectorAll('button')].map(button => button.getAttribute('aria-keyshortcuts'));
  expect(keys).toEqual(['Control+K', 'Alt+E']);
});
