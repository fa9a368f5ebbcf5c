import { IMessages } from '@aurelia-a11y/core';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { click, expectAccessible, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { start } from './support.ts';

const help = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
const rows = () =>
  page
    .getByRole('listitem')
    .elements()
    .map(row => row.textContent.replace(/\s+/g, ' ').trim());
const checkbox = (name: string) => page.getByRole('checkbox', { name, exact: true });
const button = (name: string) => page.getByRole('button', { name, exact: true });

async function close() {
  await press('Escape');
  await expect.element(help).not.toBeInTheDocument();
}

test('the help dialog lists what can be used, once, from a field too, and follows the language', async () => {
  const { add, container, shortcuts } = await start(
    '<input aria-label="Search" a11y-shortcut="/"><button hidden a11y-shortcut="h">Hidden</button>',
  );
  add('g i', 'Inbox');
  add('$mod+Shift+KeyJ', 'Jump');
  await press('Tab', 'Control+/');
  await expect.element(help).toBeVisible();
  const closed = shortcuts.showHelp();
  expect(rows()).toEqual([
    'Show keyboard shortcuts Ctrl+/',
    'Search / Change',
    'Inbox G then I Change',
    'Jump Ctrl+Shift+J Change',
  ]);
  await expectAccessible(document.body, { disable: ['target-size'] });

  container.get(IMessages).use({ shortcutsShowHelp: 'Hilfe', shortcutsControlKey: 'Strg' });
  await expect.poll(() => rows()[0]).toBe('Hilfe Strg+/');
  await close();
  await closed;
  await expect.element(page.getByRole('textbox')).toHaveFocus();
});

test('users turn off one shortcut or all character ones, and the app can save and restore that', async () => {
  const { add, shortcuts, taken, host } = await start('<button>Page</button>');
  const saved: string[] = [];
  shortcuts.subscribe(choices => saved.push(JSON.stringify(choices)));
  for (const keys of ['a', 'b', '$mod+j']) add(keys, keys, { id: keys === 'a' ? '__proto__' : undefined });
  host.querySelector('button')!.focus();

  for (const [name, left] of [
    ['a', ['b', '$mod+j']],
    ['Use single-key shortcuts', ['$mod+j']],
  ] as const) {
    void shortcuts.showHelp();
    await click(checkbox(name));
    await close();
    await press('a', 'b', 'Control+j');
    expect(taken()).toEqual(left);
  }
  expect(shortcuts.choices).toEqual({ characterKeys: false, off: ['__proto__'], remapped: {} });

  void shortcuts.showHelp();
  await click(button('Restore defaults'));
  await expect.element(checkbox('a')).toBeChecked();
  await expect.element(checkbox('Use single-key shortcuts')).toBeChecked();
  shortcuts.choices = JSON.parse(saved[0]!);
  await expect.element(checkbox('a')).not.toBeChecked();
  expect(rows()[1]).toBe('a Off Change');
});

test('users remap by keyboard, hear the result, and cannot take keys that are in use', async () => {
  const { add, shortcuts, taken, container } = await start('<button>Page</button>');
  const spoken: string[] = [];
  container.get(IAnnouncer).subscribe(({ text }) => spoken.push(text));
  add('a', 'Archive');
  add('g i', 'Inbox');
  await press('Tab', 'Control+/');
  await expect.element(checkbox('Use single-key shortcuts')).toHaveFocus();
  const recorder = page.getByRole('textbox', { name: 'Press the new keys for “Archive”, or Escape to cancel' });

  await press('Tab', 'Tab', 'Enter');
  await expect.element(recorder).toHaveFocus();
  await press('Escape');
  await expect.element(button('Change Archive')).toHaveFocus();
  await press('Enter');
  await expect.element(recorder).toHaveFocus();
  await press('g');
  await expect.element(page.getByRole('listitem').getByText('G is already used for “Inbox”')).toBeVisible();
  await press('Control+m');
  await expect.element(button('Change Archive')).toHaveFocus();
  await expect.poll(() => spoken).toEqual(['G is already used for “Inbox”', '“Archive” is now Ctrl+M']);

  await click(button('Change Archive'));
  await click(button('Change Inbox'));
  await expect.element(page.getByRole('textbox', { name: /“Inbox”/ })).toHaveFocus();
  await press('Tab');
  await expect.element(button('Restore defaults')).toHaveFocus();
  expect(page.getByRole('textbox').query()).toBeNull();

  await close();
  await press('a', 'Control+m');
  expect([taken(), shortcuts.choices.remapped]).toEqual([['Archive'], { a: 'Control+m' }]);
});

test('customize sets the help keys and the saved choices, and a character help key can be turned off', async () => {
  const { add, taken } = await start(
    '<button>Page</button>',
    {},
    ShortcutsConfiguration.customize({ helpKeys: 'h', choices: { remapped: { a: 'b' } } }),
  );
  add('a');
  await press('Tab', 'a', 'b', 'h');
  expect(taken()).toEqual(['a']);
  await click(checkbox('Show keyboard shortcuts'));
  await close();
  await press('h');
  expect(help.query()).toBeNull();
});
