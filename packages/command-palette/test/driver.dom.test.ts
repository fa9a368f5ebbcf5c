import '@aurelia-a11y/testing/setup';
import { CommandPaletteConfiguration } from '@aurelia-a11y/command-palette';
import { findCommandPalette } from '@aurelia-a11y/testing';
import { renderInTestDom } from '@tools/hosts';
import { expect, test, vi } from 'vitest';

test('the driver searches, runs a command and dismisses', async () => {
  const run = vi.fn();
  const { state } = await renderInTestDom(
    '<a11y-command-palette open.bind="open" commands.bind="commands"></a11y-command-palette>',
    [CommandPaletteConfiguration],
    { open: true, commands: (query: string) => ['Open', 'Save'].map(verb => ({ label: `${verb} ${query}`, run })) },
  );
  const palette = await findCommandPalette('Commands');
  await palette.search('notes');
  expect(palette).toMatchObject({ commands: ['Open notes', 'Save notes'], active: 'Open notes' });
  await palette.run('Save notes');
  expect(run).toHaveBeenCalledOnce();

  state.open = true;
  await (await findCommandPalette()).dismiss();
  expect(state.open).toBe(false);
});
