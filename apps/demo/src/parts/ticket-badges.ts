import type { Ticket } from '../../model.ts';

export class TicketBadges {
  static readonly $au = {
    type: 'custom-element',
    name: 'ticket-badges',
    bindables: ['ticket'],
    template: `
      <span class="badge" data-tone="danger" if.bind="ticket.priority === 'Urgent'">Urgent</span>
      <span class="badge" data-tone.attr="ticket.closed ? 'quiet' : 'success'">\${ticket.closed ? 'Closed' : 'Open'}</span>`,
  };

  ticket!: Ticket;
}
