import { type Command, IShortcuts } from '@aurelia-a11y/ui';
import { IRouter } from '@aurelia/router';
import { resolve } from 'aurelia';
import { type Queue, rootQueue } from '../../model.ts';
import { Language } from '../languages/language.ts';

/** The command palette, with a button for those who do not know its keys. */
export class CommandSearch {
  static readonly $au = {
    type: 'custom-element',
    name: 'command-search',
    template: `
      <button
        class="icon-button"
        data-variant="ghost"
        aria-label.bind="language.text.commands"
        a11y-tooltip.bind="language.text.commands"
        click.trigger="isOpen = true"
      >
        <svg aria-hidden="true" viewBox="0 0 20 20">
          <rect x="1.5" y="3.5" width="17" height="13" rx="2" />
          <path d="m5.5 7.5 2.5 2.5-2.5 2.5m5 0h4" />
        </svg>
      </button>
      <a11y-command-palette open.bind="isOpen" commands.bind="commands"></a11y-command-palette>`,
  };

  isOpen = false;

  readonly language = resolve(Language);

  private readonly router = resolve(IRouter);
  private readonly shortcuts = resolve(IShortcuts);

  get commands(): Command[] {
    const { text } = this.language;
    const queues = queuesBelow(rootQueue).map(({ id, name }) => ({
      label: name,
      group: text.queues,
      run: () => this.router.load('tickets', { queryParams: { queue: id } }),
    }));
    return [
      { label: text.tickets, group: text.pages, run: () => this.router.load('tickets') },
      { label: text.newTicket, group: text.pages, keys: 'n', run: () => this.router.load('new') },
      { label: text.siteVisit, group: text.pages, run: () => this.router.load('visit') },
      ...queues,
      { label: text.shortcuts, group: text.help, run: () => this.shortcuts.showHelp() },
    ];
  }
}

function queuesBelow({ children = [] }: Queue): Queue[] {
  return children.flatMap(child => [child, ...queuesBelow(child)]);
}
