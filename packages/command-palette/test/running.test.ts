import { IShortcuts } from '@aurelia-a11y/shortcuts';
import { click, press } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { expectActive, field, openByKeys, opener, option, palette } from './support.ts';

test.each([
  ['stays on the page', ''],
  ['is removed on closing', 'if.bind="open"'],
])('a palette that %s has closed and returned focus before the command runs', async (_, attributes) => {
  const seen: unknown[] = [];
  const run = () => seen.push([document.querySelector('dialog'), document.activeElement!.textContent]);
  const { state } = await palette(() => [{ label: 'Look', run }], { attributes });
  await press('Enter');
  await expect.element(field).toHaveFocus();
  await press('Enter');
  await expect.poll(() => seen).toEqual([[null, 'Find']]);
  expect(state.open).toBe(false);
});

test('a click runs a command, but never a disabled one', async () => {
  const { ran } = await palette(command => [command('Undo', { disabled: true }), command('Cut'), command('Copy')]);
  await openByKeys();
  await expectActive('Cut');
  await click(option('Undo'));
  await press('ArrowUp', 'Enter');
  await expect.element(field).toHaveFocus();
  await click(option('Copy'));
  await expect.poll(() => ran).toEqual(['Copy']);
});

test('Escape and its own keys close it and run nothing, and it opens afresh', async () => {
  const { ran, state } = await palette();
  await openByKeys();
  await press('s', 'e', 'Escape');
  await expect.element(opener).toHaveFocus();
  await openByKeys();
  await expect.element(field).toHaveValue('');
  await expectActive('New file');
  await press('Control+k');
  await expect.element(opener).toHaveFocus();
  expect([state.open, ran]).toEqual([false, []]);
});

test('a command still runs, once, when the palette is opened again as it fades', async () => {
  const { ran, state } = await palette();
  await openByKeys();
  opener.element().addEventListener('focus', () => setTimeout(() => (state.open = true)), { once: true });
  await press('Enter');
  await expect.poll(() => ran).toEqual(['New file']);
  await expect.element(field).toHaveFocus();
  await press('Escape');
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
  expect(ran).toEqual(['New file']);
});

test('a command may open a dialog, under which the palette sleeps, and which returns focus to the opener', async () => {
  const { state, container } = await palette();
  state.commands = [{ label: 'Help', run: () => container.get(IShortcuts).showHelp() }];
  await openByKeys();
  await press('Enter');
  const help = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect.element(help.getByRole('checkbox', { name: 'Commands' })).toHaveFocus();
  help.element().dispatchEvent(new KeyboardEvent('keydown', { key: 'k', code: 'KeyK', ctrlKey: true, bubbles: true }));
  expect(state.open).toBe(false);
  await press('Escape');
  await expect.element(opener).toHaveFocus();
});
