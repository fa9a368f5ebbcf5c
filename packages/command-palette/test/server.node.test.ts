import { CommandPaletteConfiguration } from '@aurelia-a11y/command-palette';
import { renderOnServer } from '@tools/hosts';
import { expect, test } from 'vitest';

test('a server renders an open palette with its names and states, and nothing of a closed one', async () => {
  const { host } = await renderOnServer(
    '<a11y-command-palette open commands.bind="commands"></a11y-command-palette><a11y-command-palette></a11y-command-palette>',
    [CommandPaletteConfiguration],
    { commands: [{ label: 'Save', keys: '$mod+s', run() {} }] },
  );
  expect([...host.querySelectorAll('dialog')].map(dialog => dialog.getAttribute('aria-label'))).toEqual(['Commands']);
  const option = host.querySelector('[role=option][aria-selected=true]')!;
  expect(option.textContent).toBe('Save Ctrl+S');
  expect(host.querySelector('[role=combobox]')!.getAttribute('aria-activedescendant')).toBe(option.id);
});
