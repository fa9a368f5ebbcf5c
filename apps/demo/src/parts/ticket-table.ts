import { Announcement, IToasts } from '@aurelia-a11y/ui';
import { IEventAggregator, resolve } from 'aurelia';
import { priorities, type TicketRow } from '../../model.ts';
import { Api } from '../api/api.ts';
import template from './ticket-table.html?raw';

type Priority = TicketRow['priority'];

/** Published when a deleted ticket is back on the server. */
export const ticketRestored = 'ticket:restored';

const dayFormat = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

export function countOf(tickets: number): string {
  if (tickets === 0) return 'No tickets found';
  return tickets === 1 ? '1 ticket' : `${tickets.toLocaleString('en-GB')} tickets`;
}

/** The tickets, and what can be done to them. Nothing here handles focus: the table keeps it as rows come and go. */
export class TicketTable {
  static readonly $au = { type: 'custom-element', name: 'ticket-table', template, bindables: ['tickets'] };

  tickets: TicketRow[] = [];
  selected: number[] = [];
  sort = { field: 'id', direction: 'descending' };
  closing?: Promise<void>;
  /** The ticket that the context menu was last opened on. */
  menuTicket?: TicketRow;

  readonly priorities = priorities;
  readonly byUrgency = (a: Priority, b: Priority): number => priorities.indexOf(a) - priorities.indexOf(b);

  private readonly api = resolve(Api);
  private readonly events = resolve(IEventAggregator);
  private readonly toasts = resolve(IToasts);

  get count(): string {
    return countOf(this.tickets.length);
  }

  /** "Close selected" must not reach a ticket that a filter has hidden. */
  ticketsChanged(): void {
    const listed = new Set(this.tickets.map(({ id }) => id));
    this.selected = this.selected.filter(id => listed.has(id));
  }

  formatDay(day: string): string {
    return dayFormat.format(new Date(day));
  }

  /** One menu serves every row. Elsewhere, as on a header, the browser's own menu opens. */
  aimMenu(event: CustomEvent<{ target: Element }>): void {
    const link = event.detail.target.closest('tr')?.querySelector<HTMLElement>('[data-ticket]');
    this.menuTicket = this.tickets.find(({ id }) => String(id) === link?.dataset.ticket);
    if (!this.menuTicket) event.preventDefault();
  }

  selectUrgent(): void {
    const urgent = this.tickets.filter(({ priority, closed }) => priority === 'Urgent' && !closed);
    this.selected = urgent.map(({ id }) => id);
    this.announce(urgent.length > 0 ? `${countOf(urgent.length)} selected` : 'No open ticket is urgent.');
  }

  clearSelection(): void {
    this.selected = [];
    this.announce('Selection cleared');
  }

  /** The table writes the new priority to the row at once, so a failure has to take it back. */
  async savePriority({ row, value, previous }: { row: TicketRow; value: Priority; previous: Priority }): Promise<void> {
    try {
      await this.api.update(row, { priority: value });
      this.announce(`Ticket ${row.id} set to ${value}`);
    } catch {
      row.priority = previous;
      this.report(`Ticket ${row.id} was not set to ${value}.`);
    }
  }

  async toggle(ticket: TicketRow): Promise<void> {
    try {
      const { closed } = await this.api.update(ticket, { closed: !ticket.closed });
      ticket.closed = closed;
      this.announce(`Ticket ${ticket.id} ${closed ? 'closed' : 'reopened'}`);
    } catch {
      this.report(`Ticket ${ticket.id} was not changed.`);
    }
  }

  async closeSelected(): Promise<void> {
    try {
      const closed = new Set(await this.api.close(this.selected));
      for (const ticket of this.tickets) {
        if (closed.has(ticket.id)) ticket.closed = true;
      }
      this.selected = [];
      this.toasts.show({
        message: closed.size > 0 ? `${countOf(closed.size)} closed` : 'No open ticket was selected.',
      });
    } catch {
      this.report('The selected tickets were not closed.');
    }
  }

  async remove(ticket: TicketRow): Promise<void> {
    try {
      await this.api.delete(ticket);
      const index = this.tickets.findIndex(({ id }) => id === ticket.id);
      if (index >= 0) this.tickets.splice(index, 1);
      this.toasts.show({
        message: `Ticket ${ticket.id} deleted`,
        action: { label: 'Undo', run: () => this.restore(ticket) },
      });
    } catch {
      this.report(`Ticket ${ticket.id} was not deleted.`);
    }
  }

  /** The toast outlives this view, so whichever list is on screen by then is told. */
  private async restore(ticket: TicketRow): Promise<void> {
    try {
      await this.api.restore(ticket);
      this.events.publish(ticketRestored);
      this.announce(`Ticket ${ticket.id} restored`);
    } catch {
      this.toasts.show({
        message: `Ticket ${ticket.id} was not restored.`,
        kind: 'error',
        action: { label: 'Try again', run: () => this.restore(ticket) },
      });
    }
  }

  private announce(message: string): void {
    this.events.publish(new Announcement(message));
  }

  private report(message: string): void {
    this.toasts.show({ message, kind: 'error' });
  }
}
