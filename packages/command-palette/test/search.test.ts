import { IMessages } from '@aurelia-a11y/core';
import { de } from '@aurelia-a11y/locales';
import { press, takeWarnings } from '@tools/test-kit';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectActive, field, listed, openByKeys, option, palette } from './support.ts';

test('on opening, after typing and after clearing, the field points to the one highlighted command, which Enter runs', async () => {
  const { ran, said } = await palette();
  await openByKeys();
  await expectActive('New file');
  await userEvent.keyboard('se');
  await expectActive('Settings');
  await expect.poll(() => said).toContain('1 result available');
  await press('Backspace', 'Backspace');
  await expectActive('New file');
  await press('Enter');
  await expect.poll(() => ran).toEqual(['New file']);
});

test('commands stand in named groups, and their keys describe them', async () => {
  await palette();
  await openByKeys();
  expect(listed()).toEqual(['New file', 'Save file', 'Go to inbox', 'Settings']);
  expect(page.getByRole('group', { name: 'File' }).getByRole('option').elements()).toHaveLength(2);
  await expect.element(option('New file')).toHaveAccessibleDescription('Alt+N');
  await expect.element(option('Go to inbox')).toHaveAccessibleDescription('G then I');
});

test('arrows go round, Page keys stop at the ends, and Home moves the caret', async () => {
  await palette();
  await openByKeys();
  await press('ArrowUp');
  await expectActive('Settings');
  await press('ArrowDown', 'ArrowDown');
  await expectActive('Save file');
  await press('PageDown', 'PageDown', 'PageDown');
  await expectActive('Settings');
  await press('l', 'e', 'Home', 'i');
  await expect.element(field).toHaveValue('ile');
});

test('with no match it says so in the app’s language, and Enter leaves the text alone', async () => {
  const { said, state, container } = await palette();
  await openByKeys();
  await press('z', 'Enter');
  await expect.poll(() => said).toContain('No results');
  await expect.element(field).toHaveAttribute('aria-expanded', 'false');
  await expect.element(field).toHaveValue('z');
  expect(state.open).toBe(true);
  container.get(IMessages).use(de);
  await expect.element(page.getByRole('dialog', { name: 'Befehle' }).getByText('Keine Ergebnisse')).toBeVisible();
});

test('the array is followed in place, and the active command stays active', async () => {
  const { state, command } = await palette();
  await openByKeys();
  await press('ArrowDown');
  state.commands.unshift(command('Print'));
  await expect.element(option('Print')).toBeVisible();
  await expectActive('Save file');
  state.commands = [command('Quit')];
  await expectActive('Quit');
});

test('of 10,000 commands only those in view are rendered, and the last is reached', async () => {
  await palette(command => Array.from({ length: 10_000 }, (_, index) => command(`Command ${index + 1}`)));
  await openByKeys();
  await press('ArrowUp');
  await expectActive('Command 10000');
  await expect.element(option('Command 10000')).toBeInViewport();
  expect(listed().length).toBeLessThan(50);
});

test('a command with no label or no run is left out, and bad keys are not shown, with one warning each', async () => {
  await palette(command => [null, { label: 'Idle' }, command(''), command('Save', { keys: 'Ctrl+s' })]);
  await openByKeys();
  await press('z', 'Backspace');
  await expectActive('Save');
  expect(listed()).toEqual(['Save']);
  expect(takeWarnings()).toEqual([
    expect.stringContaining('Give it a label and a run function'),
    expect.stringContaining('keys of a command cannot be "Ctrl+s"'),
  ]);
});
