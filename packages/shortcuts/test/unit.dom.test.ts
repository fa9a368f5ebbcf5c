import { IShortcuts, ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { renderInTestDom } from '@tools/hosts';
import { expect, test } from 'vitest';

const template = '<button a11y-shortcut="Alt+k" click.trigger="clicks = clicks + 1">Compose</button>';

test('in a test DOM, a key event that has only a key runs its shortcut', async () => {
  const { host, state } = await renderInTestDom(template, [ShortcutsConfiguration], { clicks: 0 });
  host.dispatchEvent(new KeyboardEvent('keydown', { key: 'k', altKey: true, bubbles: true }));
  expect(state.clicks).toBe(1);
});

test('in a test DOM, the help dialog opens', async () => {
  const { container } = await renderInTestDom(template, [ShortcutsConfiguration]);
  void container.get(IShortcuts).showHelp();
  await expect.poll(() => document.querySelector('.a11y-shortcuts')?.textContent).toContain('Compose');
});
