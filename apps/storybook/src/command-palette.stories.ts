import { type Command, CommandPaletteConfiguration } from '@aurelia-a11y/command-palette';
import { ShortcutsConfiguration } from '@aurelia-a11y/shortcuts';
import { opensDialog } from './support/play.ts';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'command-palette',
  title: 'Layers/Command palette',
  parameters: { docs: { story: { inline: false, height: '32rem' } } },
} satisfies Meta;

const story = storiesWith(CommandPaletteConfiguration, ShortcutsConfiguration);

const customers = ['Ada Lovelace', 'Alan Turing', 'Grace Hopper', 'Katherine Johnson'];

class Mailbox {
  searching = false;
  last = 'nothing yet';
  commands = [
    this.command('New message', { group: 'Mail', keys: 'c' }),
    this.command('Archive', { group: 'Mail', keys: 'e' }),
    this.command('Empty the bin', { group: 'Mail', disabled: true }),
    this.command('Inbox', { group: 'Go to', keys: 'g i' }),
    this.command('Settings', { group: 'Go to', keys: '$mod+,', keywords: 'preferences options' }),
  ];
  private hasFailed = false;

  findCustomers = async (query: string): Promise<Command[]> => {
    await new Promise(done => setTimeout(done, 300));
    return customers.filter(name => name.toLowerCase().includes(query.toLowerCase())).map(name => this.command(name));
  };

  failOnce = (query: string): Promise<Command[]> => {
    if (this.hasFailed) return this.findCustomers(query);
    this.hasFailed = true;
    return Promise.reject(new Error('Offline'));
  };

  private command(label: string, rest?: Partial<Command>): Command {
    return { label, run: () => (this.last = label), ...rest };
  }
}

const page = (attributes: string, buttons = ''): string => `
    <div class="stack">
      <div class="row">
        <button click.trigger="searching = true">Find</button>${buttons}
      </div>
      <p class="muted" role="status">Last command: \${last}</p>
    </div>
    <a11y-command-palette open.bind="searching"${attributes}></a11y-command-palette>`;

/** Press Ctrl+K, or Command+K on a Mac. "preferences" finds Settings by a keyword. */
export const Basic = story({
  component: Mailbox,
  template: page(' commands.bind="commands"'),
  play: opensDialog('Find'),
});

/** With no `commands`, it lists the shortcuts that can be used. */
export const FromShortcuts = story({
  component: Mailbox,
  template: page(
    '',
    `
        <button a11y-shortcut="c" click.trigger="last = 'Compose'">Compose</button>
        <button a11y-shortcut="e" click.trigger="last = 'Archive'">Archive</button>`,
  ),
  play: opensDialog('Find'),
});

/** A function does the searching. */
export const FromAServer = story({
  component: Mailbox,
  template: page(' commands.bind="findCustomers" label="Customers" placeholder="Search by name"'),
  play: opensDialog('Find'),
});

/** The first search fails. Enter, or the button, tries again. */
export const Failure = story({
  component: Mailbox,
  template: page(' commands.bind="failOnce"'),
  play: opensDialog('Find'),
});

/** Keys read from left to right in any language. */
export const RightToLeft = story({
  component: class {
    searching = false;
    commands: Command[] = [
      { label: 'رسالة جديدة', group: 'البريد', keys: 'Alt+n', run() {} },
      { label: 'صندوق الوارد', group: 'البريد', keys: 'g i', run() {} },
    ];
  },
  globals: { locale: 'ar' },
  template: `
    <div dir="rtl" lang="ar">
      <button click.trigger="searching = true">بحث</button>
      <a11y-command-palette open.bind="searching" commands.bind="commands"></a11y-command-palette>
    </div>`,
  play: opensDialog('بحث'),
});
