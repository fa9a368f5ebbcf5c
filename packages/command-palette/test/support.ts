import { type Command, CommandPaletteConfiguration } from '@aurelia-a11y/command-palette';
import { ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { recordAnnouncements } from '@aurelia-a11y/testing';
import { press, render } from '@tools/test-kit';
import { expect } from 'vitest';
import { page } from 'vitest/browser';

export const field = page.getByRole('combobox', { name: 'Search commands' });
export const opener = page.getByRole('button', { name: 'Find', exact: true });
export const option = (name: string) => page.getByRole('option', { name, exact: true });

const labelOf = (element: Element | null) => element?.querySelector('bdi')?.textContent;
export const listed = () => page.getByRole('option').elements().map(labelOf);

/** The one highlighted option must be the one that the field points to. */
export function expectActive(label: string) {
  return expect
    .poll(() => ({
      pointedTo: labelOf(document.getElementById(field.element().getAttribute('aria-activedescendant')!)),
      selected: page.getByRole('option', { selected: true }).elements().map(labelOf),
    }))
    .toEqual({ pointedTo: label, selected: [label] });
}

export async function openByKeys() {
  await press('Control+k');
  await expect.element(field).toHaveFocus();
}

type Make = (label: string, rest?: Partial<Command>) => Command;

const usual = (command: Make) => [
  command('New file', { group: 'File', keys: 'Alt+n' }),
  command('Go to inbox', { group: 'Go', keys: 'g i' }),
  command('Save file', { group: 'File' }),
  command('Settings', { group: 'Go', keywords: ['preferences'] }),
];

/** Renders a palette, with focus on the button that opens it. */
export async function palette<Source = Command[]>(
  source: (command: Make) => Source = usual as never,
  { attributes = '', beside = '', open = false } = {},
) {
  const ran: string[] = [];
  const command: Make = (label, rest) => ({ label, run: () => ran.push(label), ...rest });
  const app = await render(
    `<button click.trigger="open = true">Find</button>
    <a11y-command-palette open.bind="open" commands.bind="commands" ${attributes}></a11y-command-palette>${beside}`,
    { open, commands: source(command), ran },
    { register: [CommandPaletteConfiguration, ShortcutsConfiguration] },
  );
  if (!open) opener.element().focus();
  return { ...app, ran, command, said: recordAnnouncements(app.container) };
}
