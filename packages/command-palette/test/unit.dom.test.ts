import { CommandPaletteConfiguration } from '@aurelia-a11y/command-palette';
import { renderInTestDom } from '@tools/hosts';
import { expect, test, vi } from 'vitest';

test('with no set-up, a click runs a command', async () => {
  const run = vi.fn();
  const { host, state } = await renderInTestDom(
    '<a11y-command-palette open.bind="open" commands.bind="commands"></a11y-command-palette>',
    [CommandPaletteConfiguration],
    { open: true, commands: [{ label: 'Save', run }] },
  );
  host.querySelector<HTMLElement>('[role=option]')!.click();
  await expect.poll(() => run).toHaveBeenCalledOnce();
  expect(state.open).toBe(false);
});
