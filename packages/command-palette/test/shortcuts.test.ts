import { IShortcuts } from '@aurelia-a11y/shortcuts';
import { press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectActive, field, listed, openByKeys, option, palette } from './support.ts';

const beside = `<button a11y-shortcut="Alt+a" click.trigger="ran.push('Archive')">Archive</button>
  <button a11y-shortcut="Alt+d" disabled>Delete</button>`;

test('with no commands it lists the shortcuts that are awake, with the keys that the user chose', async () => {
  const { container, ran } = await palette(() => undefined, { beside });
  const shortcuts = container.get(IShortcuts);
  shortcuts.register({ id: 'reply', keys: 'r', description: 'Reply', run: () => ran.push('Reply') });
  shortcuts.choices = { remapped: { reply: 'Alt+r' }, off: ['Alt+a'] };
  await openByKeys();
  expect(listed()).toEqual(['Archive', 'Reply']);
  await expect.element(option('Reply')).toHaveAccessibleDescription('Alt+R');
  await expect.element(option('Archive')).not.toHaveAccessibleDescription();
  await press('r', 'e', 'Enter');
  await expect.poll(() => ran).toEqual(['Reply']);
});

test('open from the start, it lists a shortcut that stands after it', async () => {
  const { ran } = await palette(() => undefined, { beside, open: true });
  await expectActive('Archive');
  await press('Enter');
  await expect.poll(() => ran).toEqual(['Archive']);
});

test('other keys open it from a text field too, and the caret comes back', async () => {
  await palette(undefined, { attributes: 'keys="Alt+p"', beside: '<input aria-label="Note">' });
  await press('Tab', 'a', 'c', 'ArrowLeft', 'Alt+p');
  await expect.element(field).toHaveFocus();
  await press('Escape');
  await expect.element(page.getByRole('textbox', { name: 'Note' })).toHaveFocus();
  await press('b');
  await expect.element(page.getByRole('textbox', { name: 'Note' })).toHaveValue('abc');
});

test('empty keys register nothing', async () => {
  const { state, host } = await palette(undefined, { attributes: 'keys=""' });
  host.dispatchEvent(new KeyboardEvent('keydown', { key: 'k', code: 'KeyK', ctrlKey: true, bubbles: true }));
  expect(state.open).toBe(false);
});
